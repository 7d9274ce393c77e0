import { claimHook, withoutHooks } from '../runtime/body.js';
import { exposeValue } from '../runtime/checks/records.js';
import { twiceIfStrict } from '../runtime/checks/strict-mode.js';
import { DEV } from '../runtime/dev.js';
import { hasChanged, type UpdateStrategy } from '../runtime/strategy.js';

export class Memo {
  static readonly specimen = new this();
  kind: string | undefined;
  value: unknown;
  strategy: UpdateStrategy | undefined;
}

/** May give a memo back a result that it had before. Unset until `suspense` is used. */
let recall: ((memo: Memo, strategy: UpdateStrategy, kind: string) => void) | undefined;

export function enableSpareMemos(recallSpare: typeof recall): void {
  recall = recallSpare;
}

/** `useMemo` under the name of the hook that is built on it. */
export function useMemoAs<T>(kind: string, make: () => T, strategy: UpdateStrategy): T {
  const memo = claimHook(kind, Memo);
  if (DEV) exposeValue(memo, () => memo.value);
  recall?.(memo, strategy, kind);
  if (hasChanged(memo.strategy, strategy, kind)) {
    // Stored at once, so that a promise made here outlives a render that suspends on it.
    memo.value = withoutHooks(make);
    memo.strategy = strategy;
  }
  return memo.value as T;
}

/**
 * Returns the value that `make` gave, until `strategy` says to make it again.
 *
 * @example
 * const total = useMemo(() => sum(items), [items]);
 */
export function useMemo<T>(make: () => T, strategy: UpdateStrategy): T {
  if (DEV) make = twiceIfStrict(make);
  return useMemoAs('useMemo', make, strategy);
}

/**
 * Returns the same function, until `strategy` says to take this render's.
 *
 * @example
 * const save = useCallback(() => api.save(id), [id]);
 */
export function useCallback<F extends (...args: never[]) => unknown>(
  callback: F,
  strategy: UpdateStrategy,
): F {
  return useMemoAs('useCallback', () => callback, strategy);
}
