import { claimHook, onCommit, withoutHooks } from '../runtime/body.js';
import { exposeValue } from '../runtime/checks/records.js';
import { twiceIfStrict } from '../runtime/checks/strict-mode.js';
import { DEV } from '../runtime/dev.js';
import { hasChanged, type UpdateStrategy } from '../runtime/strategy.js';

type Result<T> = Pick<Memo<T>, 'value' | 'strategy'>;

export class Memo<T> {
  value: T | undefined;
  strategy: UpdateStrategy | undefined;
  /** The result of the last commit, while a later render has made another. */
  committed: Result<T> | undefined;
  /** What it may go back to while its scope waits: the result on screen, and the new one. */
  declare spares?: Result<T>[];
}

/** `useMemo` under the name of the hook that is built on it. */
export function useMemoAs<T>(kind: string, make: () => T, strategy: UpdateStrategy): T {
  const memo = claimHook(kind, Memo<T>);
  if (DEV) exposeValue(memo, () => memo.value);
  if (hasChanged(memo.strategy, strategy, kind)) {
    const spare = memo.spares?.find((result) => !hasChanged(result.strategy, strategy, kind));
    const value = spare ? spare.value : withoutHooks(make);
    if (memo.strategy) memo.committed ??= { value: memo.value, strategy: memo.strategy };
    // Stored at once, so that a promise made here outlives a render that suspends on it.
    memo.value = value;
    memo.strategy = strategy;
  }
  if (memo.committed) onCommit(() => (memo.committed = undefined));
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
