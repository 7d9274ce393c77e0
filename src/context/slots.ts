import { SCOPE, type ScopedNode } from '../dom/dom-scope.js';

const DEFAULT_SLOT = 'slot:not([name]),slot[name=""]';

export function isSlot(node: Node): node is HTMLSlotElement {
  return (node as Element).localName === 'slot';
}

/**
 * A marker comment is never assigned to a slot, though the content beside it is. To take the way
 * that content does, its events start at the slot.
 */
export function defaultSlotOf(marker: Node): Element | null | undefined {
  if (marker.nodeType !== Node.COMMENT_NODE) return undefined;
  const parent = marker.parentNode as (ScopedNode & Partial<Element>) | null;
  const root = parent?.[SCOPE]
    ? (parent as { renderRoot?: ParentNode }).renderRoot
    : parent?.shadowRoot;
  return root === parent ? undefined : root?.querySelector(DEFAULT_SLOT);
}

/** The host's children whose requests go through `slot`. */
export function slottedInto(slot: HTMLSlotElement): Node[] {
  const nodes: Node[] = slot.assignedElements();
  const root = slot.getRootNode() as ShadowRoot;
  if (slot.name || !hostOf(root) || root.querySelector(DEFAULT_SLOT) !== slot) return nodes;
  const markers = root.ownerDocument.createTreeWalker(root.host, NodeFilter.SHOW_COMMENT);
  for (let node; (node = markers.nextNode());) if (node.parentNode === root.host) nodes.push(node);
  return nodes;
}

/** Gives `siblings` and, through any number of forwarded slots, what is slotted into them. */
export function withSlotted(siblings: Node[]): Node[] {
  if (!siblings.length || !hostOf(siblings[0].getRootNode())) return siblings;
  const slotted = siblings.flatMap(slotsIn).flatMap((slot) => {
    const nodes = slottedInto(slot);
    // One search of the host spares one in each of its children.
    return nodes[0]?.parentElement!.querySelector('slot') ? withSlotted(nodes) : nodes;
  });
  return siblings.concat(slotted);
}

function slotsIn(node: Node): HTMLSlotElement[] {
  const slots = [...((node as Partial<Element>).querySelectorAll?.('slot') ?? [])];
  return isSlot(node) ? [node, ...slots] : slots;
}

/** A link has a `host` too. */
export function hostOf(root: Node): Element | undefined {
  return root.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (root as ShadowRoot).host : undefined;
}
