import { setCommittedValue } from 'lit/directive-helpers.js';
import type { AttributePart, ChildPart, TemplateResult } from 'lit/html.js';
import { hydrateAttribute } from './attributes.js';
import { keepEdits } from './fields.js';
import { commentText, Hole, lastOf } from './hole.js';
import { bindingMarker, instantiate, setValue, templateOf } from './lit-internals.js';
import { CLOSE, OPEN, STAND_IN } from './markers.js';
import { release } from './waiting.js';

/** For each element and comment of a template: its element, its hole's markers, or nothing. */
type Found = (Node[] | undefined)[];

/** Pairs the children of `model` with the siblings from `node` until `end`, if they are alike. */
function match(model: Node, node: ChildNode | null, end: Node | null, found: Found): boolean {
  for (const child of model.childNodes) {
    const name = (child as Element).localName;
    if (!name && commentText(child) !== `?${bindingMarker()}`) {
      if (child.nodeType === 8) found.push(undefined);
      continue;
    }
    while (node !== end && node!.nodeType !== 1 && commentText(node) !== OPEN)
      node = node!.nextSibling;
    if (node === end || (node as Element).localName !== name) return false;
    const first = node!;
    if (name) {
      found.push([first]);
      if (!matchElement(child as Element, first as Element, found)) return false;
    } else {
      while (node && commentText(node) !== CLOSE)
        node = node.nextSibling && lastOf(node.nextSibling);
      if (!node) return false;
      found.push([first, node]);
    }
    node = node!.nextSibling;
  }
  return true;
}

function matchElement(model: Element, element: Element, found: Found): boolean {
  const name = element.localName;
  if (/^(input|select|textarea)$/.test(name)) keepEdits(element as HTMLInputElement);
  if (element.hasAttribute(STAND_IN)) {
    element.removeAttribute(STAND_IN);
    element.firstChild!.remove();
  }
  if (!/^(textarea|title|noscript)$/.test(name))
    return match(model, element.firstChild, null, found);

  // A parser makes text of all that is in these, so their bindings get nodes of lit's.
  const copy = model.cloneNode(true);
  const walker = document.createTreeWalker(copy, 129);
  const count = found.length;
  for (let node; (node = walker.nextNode());)
    found.push(node.nodeType === 1 ? [node] : [node, node.nextSibling!]);
  if (found.length > count && name !== 'noscript') element.replaceChildren(...copy.childNodes);
  return true;
}

/**
 * Makes the nodes between `opening` and `closing` the instance of a template in `parent`, if they
 * have its shape. Gives a function that writes its values.
 */
export function adoptTemplate(
  parent: ChildPart,
  result: TemplateResult,
  opening: Node,
  closing: Node,
): (() => void) | false {
  const template = templateOf(parent, result);
  const found: Found = [];
  if (!match(template.el.content, opening.nextSibling, closing, found)) return false;
  const [instance, parts] = instantiate(template, parent, ({ index }) => found[index]);
  setCommittedValue(parent, instance);

  return () => {
    const { values } = result;
    let binding = 0;
    let at = 0;
    // Node by node, so that elements and inline scopes start in the order of the page.
    found.forEach((nodes, index) => {
      for (; template.parts[binding]?.index === index; at++) {
        const { ctor, strings } = template.parts[binding];
        const part = parts[binding++];
        if (ctor) {
          hydrateAttribute(part as AttributePart, values, at);
          at += strings!.length - 2;
        } else if (commentText(nodes?.[0]) === OPEN) {
          new Hole(nodes![0] as Comment).fill(nodes![1], () => setValue(part!, values[at]));
        } else if (part) {
          setValue(part, values[at]);
        }
      }
      if (nodes) release(nodes[0]);
    });
  };
}
