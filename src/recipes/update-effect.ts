import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  type EffectCallback,
  type UpdateStrategy,
} from '../index.js';
import { assertFunction } from './support/arguments.js';

/**
 * An effect that skips the first render. Putting a removed element back is no update: it starts
 * the effect only if it had run before, or if `strategy` says so.
 *
 * @example
 * useUpdateEffect(() => saveDraft(text), [text]);
 */
export function useUpdateEffect(effect: EffectCallback, strategy?: UpdateStrategy): void {
  assertFunction('useUpdateEffect', effect);
  const run = useEffectEvent(effect);
  // A memo outlives a removal, so it tells a real update from an effect that merely starts again.
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller's strategy is checked there
  const version = useMemo(() => Symbol(), strategy ?? [Symbol()]);
  const firstVersion = useRef<symbol>();

  useEffect(() => {
    firstVersion.current ??= version;
    if (version !== firstVersion.current) return run();
  }, [version]);
}
