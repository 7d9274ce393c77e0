// A scope that waits may be rendered with its old inputs and its new ones in turn. If its memos
// forgot either, each turn would make a new promise, and the load would never end.
import { Memo } from '../hooks/memo.js';
import type { Scope } from '../runtime/scope.js';
import { laggingScopes } from '../transitions/deferred-value.js';

const scopesWithSpares = /* @__PURE__ */ new WeakSet<Scope>();

function memosOf(scope: Scope): Memo<unknown>[] {
  return scope.hooks.filter((hook) => hook instanceof Memo);
}

export function keepSpareMemos(scope: Scope): void {
  for (const memo of memosOf(scope)) {
    const { committed, value, strategy } = memo;
    if (!committed || Object.is(committed.value, value)) continue;
    memo.spares = [committed, { value, strategy }];
    scopesWithSpares.add(scope);
  }
}

/** They go with the commit of the render that is beginning, unless that shows an old value. */
export function dropSpareMemos(scope: Scope): void {
  if (!scopesWithSpares.has(scope)) return;
  (scope.commitSteps ??= []).push(() => {
    if (laggingScopes.has(scope)) return;
    scopesWithSpares.delete(scope);
    for (const memo of memosOf(scope)) memo.spares = undefined;
  });
}
