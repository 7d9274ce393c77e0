import type { ChildPart } from 'lit/html.js';
import { parentOrHost } from '../dom/dom-scope.js';

type Parent = ParentNode & { moveBefore?: Node['insertBefore'] };

/** A row's nodes, with its markers. */
export function nodesOf({ startNode, endNode }: ChildPart): ChildNode[] {
  const nodes = [startNode as ChildNode];
  for (let node = startNode; node !== endNode && (node = node!.nextSibling);) {
    nodes.push(node as ChildNode);
  }
  return nodes;
}

/** `moveBefore` keeps iframes and animations running. Outside the page there are none to keep. */
export function moveNodes(row: ChildPart, before: Node | null): void {
  const parent = row.startNode!.parentNode as Parent;
  const move = (parent.isConnected && parent.moveBefore) || parent.insertBefore;
  for (const node of nodesOf(row)) move.call(parent, node, before);
}

/**
 * Empties `position` in one step, which is much faster than node by node, and says whether it could.
 * Its siblings leave the page for a moment, so none may be an element.
 */
export function removeAllRows({ startNode, endNode }: ChildPart): boolean {
  const parent = startNode!.parentNode!;
  const siblings: Node[] = [];
  for (let node: Node | null = parent.firstChild; node;) {
    if (node.nodeType === Node.ELEMENT_NODE || siblings.push(node) > MOST_SIBLINGS) return false;
    node = node === startNode ? endNode : node.nextSibling;
  }
  parent.textContent = '';
  parent.append(...siblings);
  return true;
}

const MOST_SIBLINGS = 8;

/** The children of `parent` that hold the focus, and then the ends of the selection. */
export function nodesInUse(parent: ParentNode): ChildNode[] {
  const root = parent.getRootNode() as Document | ShadowRoot;
  return [root.activeElement, ...selectionEnds(root)].flatMap((inner) => {
    let node: Node | null | undefined = inner;
    while (node && node.parentNode !== parent) node = parentOrHost(node);
    return (node as ChildNode | null) ?? [];
  });
}

function selectionEnds(root: Document | ShadowRoot): (Node | null)[] {
  const selection = (root.ownerDocument ?? root).getSelection();
  if (!selection?.rangeCount) return [];
  // Only this sees into a shadow root, and it puts an end in a deeper one beside that root's host.
  const [range] =
    selection.getComposedRanges?.({ shadowRoots: 'host' in root ? [root] : [] }) ?? [];
  if (!range) return [selection.anchorNode, selection.focusNode];
  const { startContainer, startOffset, endContainer, endOffset } = range;
  return [
    startContainer.childNodes[startOffset] ?? startContainer,
    endContainer.childNodes[endOffset - 1] ?? endContainer,
  ];
}
