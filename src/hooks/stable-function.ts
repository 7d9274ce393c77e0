import { claimHook, onCommit } from '../runtime/body.js';
import type { Scope } from '../runtime/scope.js';

class StableFunction<Args extends unknown[], Result> {
  latest: (...args: Args) => Result;
  readonly call = (...args: Args): Result => (0, this.latest)(...args);

  constructor(_scope: Scope, first: (...args: Args) => Result) {
    this.latest = first;
  }
}

/** Gives one function for the scope's life, which calls the `callback` of the last commit. */
export function useStableFunction<Args extends unknown[], Result>(
  kind: string,
  callback: (...args: Args) => Result,
): (...args: Args) => Result {
  const hook = claimHook(kind, StableFunction<Args, Result>, callback);
  onCommit(() => (hook.latest = callback));
  return hook.call;
}
