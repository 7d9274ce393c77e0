import type { Scope } from '../runtime/scope.js';

/** Sorts scopes that have a place in one tree of the DOM, or are the children of one element. */
export function inPageOrder(a: Scope, b: Scope): number {
  if (a.node!.getRootNode() !== b.node!.getRootNode()) return a.isLightChild ? 1 : -1;
  return a.node!.compareDocumentPosition(b.node!) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1;
}
