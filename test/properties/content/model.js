// What a tree should show and keep, as plain data. It knows neither the DOM nor the library.
import { childrenOf, KINDS } from './kinds.js';

/** Every node that shows, in the order of the page, with its address and its theme. */
export function placesIn(node, theme, address = node.type, parent = undefined) {
  const place = { node, theme, address, parent };
  const inner = KINDS[node.type].provides ? node.word : theme;
  return [
    place,
    ...childrenOf(node, address).flatMap(([child, at]) => placesIn(child, inner, at, place)),
  ];
}

export function textIn(places) {
  return places.flatMap(({ node, theme }) => KINDS[node.type].shows?.(node, theme) ?? []).join(' ');
}

/** Whether a `cache` that shows something else holds the content at `address`. */
export function isHeld(address, shownAddresses) {
  const steps = address.split('/');
  const gone = steps.findIndex(
    (_, at) => at % 2 === 0 && !shownAddresses.has(steps.slice(0, at + 1).join('/')),
  );
  return steps[gone - 2] === 'cache' && !!KINDS[steps[gone]].isCached;
}

/** Whether state may pass from one address to another. It never passes between keys or views. */
export function mayPass(from, to) {
  const [before, after] = [from.split('/'), to.split('/')];
  const fork = before.findIndex((step, at) => step !== after[at]);
  return (
    before.at(-1) === after.at(-1) &&
    fork % 2 === 0 &&
    [before[fork], after[fork]].some((type) => KINDS[type].mayHandOver)
  );
}

/** Whether the node at `address` is written by a scope, given whether the host is one. */
export function isInScope(address, isHostScope) {
  const says = address.split('/').map((step) => KINDS[step]?.isScope);
  return says.findLast((isScope) => isScope !== undefined) ?? isHostScope;
}
