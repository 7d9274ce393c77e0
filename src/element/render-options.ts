import type { RenderOptions } from 'lit/html.js';
import type { HookElement } from './hook-element.js';

/** The text of the two comments around the content of an element without a shadow root. */
export const CONTENT_MARKER = 'hook-element';

/** Says where lit puts an element's content and how it makes the nodes. For the first commit. */
export function renderOptionsFor(host: HookElement): RenderOptions {
  const { shadow } = host.constructor as typeof HookElement;
  if (shadow === false) return { host, renderBefore: claimContent(host) };

  const customElementRegistry = (shadow as ShadowRootInit | undefined)?.customElementRegistry;
  if (!customElementRegistry) return { host };
  const importNode = (node: Node): Node => document.importNode(node, { customElementRegistry });
  return { host, creationScope: { importNode } };
}

/**
 * Makes an empty range among the element's children, and gives its end. A copy of a rendered
 * element comes with a range, which is emptied. The children outside it are the page's.
 */
function claimContent(host: HookElement): ChildNode {
  const [start, end] = [...host.childNodes].filter(
    (node) => node.nodeType === 8 && node.nodeValue === CONTENT_MARKER,
  );
  if (end) {
    while (start.nextSibling !== end) start.nextSibling!.remove();
    return end;
  }
  host.appendChild(document.createComment(CONTENT_MARKER));
  return host.appendChild(document.createComment(CONTENT_MARKER));
}
