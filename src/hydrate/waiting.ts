// Parents go first: they give an element its properties and its context.
import { parentOrHost, SCOPE, type ScopedNode } from '../dom/dom-scope.js';
import type { ElementScope } from '../element/element-scope.js';
import { SERVED } from '../element/served.js';
import { hydrationOf } from './hydration.js';
import { OWNED, PROVIDED } from './markers.js';

const DEFER = 'defer-hydration';

/** The custom elements whose template has been hydrated. */
const released = new WeakSet<Node>();
const waitingFor = new WeakMap<Node, Set<ElementScope>>();

/** The template around `node` has given it its values. */
export function release(node: ScopedNode): void {
  if (!(node as Element).localName?.includes('-')) return;
  released.add(node);
  // As if it came into the page now, which gives it its parent and its rank among its siblings.
  const scope = node[SCOPE] as ElementScope | undefined;
  if (scope && hydrationOf(scope)) scope.adopt();
}

/** An ancestor that is not defined may never be, so only one that provides is waited for. */
function unreadyAncestor(host: Node, isProvided: boolean): Node | undefined {
  for (let node = parentOrHost(host); node; node = parentOrHost(node)) {
    const scope = node[SCOPE];
    const isUnready = scope
      ? hydrationOf(scope) && !scope.uncaught
      : isProvided && (node as Element).hasAttribute?.(SERVED);
    if (isUnready) return node;
  }
  return undefined;
}

/** Says whether the element has to wait. If so, it is out of action until it may try again. */
export function holdBack(scope: ElementScope, label: string): boolean {
  const { host } = scope;
  if (host.hasAttribute(DEFER)) {
    new MutationObserver(() => scope.connect()).observe(host, { attributeFilter: [DEFER] });
  } else if (!label.includes(OWNED) || released.has(host)) {
    const ancestor = unreadyAncestor(host, label.includes(PROVIDED));
    if (!ancestor) return false;
    waitingFor.set(ancestor, (waitingFor.get(ancestor) ?? new Set()).add(scope));
  }
  scope.disconnect();
  scope.stop();
  // As before a first connection, which `updateComplete` waits for.
  scope.order = 0;
  return true;
}

export function wakeDescendants(host: Node): void {
  const waiting = waitingFor.get(host);
  waitingFor.delete(host);
  waiting?.forEach((scope) => scope.connect());
}
