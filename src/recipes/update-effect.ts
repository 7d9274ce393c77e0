import {
  preserved,
  useEffect,
  useMemo,
  useRef,
  type EffectCallback,
  type UpdateStrategy,
} from '../index.js';
import { assertFunction } from './support/arguments.js';
import { useLatest } from './support/latest.js';
import { useNamedHook } from './support/named-hook.js';

/**
 * An effect that skips the first render. Putting a removed element back is no update: it starts
 * the effect only if it had run before, or if `strategy` says so.
 *
 * @example
 * useUpdateEffect(() => saveDraft(text), [text]);
 */
export function useUpdateEffect(effect: EffectCallback, strategy?: UpdateStrategy): void {
  assertFunction('useUpdateEffect', effect);
  useNamedHook('useUpdateEffect', { updateStrategy: strategy });
  const run = useLatest(effect);
  // A memo outlives a removal, so it tells a real update from an effect that merely starts again.
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller's strategy is checked there
  const version = useMemo(() => Symbol(), quietly(strategy ?? [Symbol()]));
  const firstVersion = useRef<symbol>();

  useEffect(() => {
    firstVersion.current ??= version;
    if (version === firstVersion.current) return undefined;
    const cleanup = run();
    return typeof cleanup === 'function' ? cleanup : undefined;
  }, [version, run]);
}

/** The same strategy, of whose length `useMemo` does not warn under its own name. */
function quietly(strategy: UpdateStrategy): UpdateStrategy {
  if (!Array.isArray(strategy)) return strategy;
  return preserved<unknown[]>(
    strategy,
    (a, b) => a.length === b.length && b.every((item, at) => Object.is(item, a[at])),
  );
}
