import { SCOPE, type ScopedNode } from '../dom/dom-scope.js';
import { startCount } from '../runtime/scope.js';
import type { InlineScope } from './inline-scope.js';

/** Small enough for a million views to fit between two elements. */
const STEP = 2 ** -20;

/**
 * A view starts while lit builds a template, and the elements around it only when that is
 * inserted. So a view waits here until it can be ranked behind the element before it.
 */
const unranked: InlineScope[] = [];

export function rankLater(view: InlineScope): void {
  unranked.push(view);
}

export function rankViews(): void {
  if (!unranked.length) return;
  const views = unranked.splice(0);
  const haveElementsStarted = startCount - views[0].order >= views.length;
  if (!haveElementsStarted) return;
  views.forEach((view, index) => {
    const before = orderBefore(view.node, views[index - 1]);
    if (before > view.order) view.order = before + STEP;
  });
}

/** Stops at the nearest scope, so that ranking a whole list passes each node once. */
function orderBefore(marker: Node, previousView: InlineScope | undefined): number {
  const walker = document.createTreeWalker(marker.getRootNode());
  walker.currentNode = marker;
  for (let node: ScopedNode | null; (node = walker.previousNode());) {
    const scope = node === previousView?.node ? previousView : node[SCOPE];
    if (scope) return scope.order;
  }
  return 0;
}
