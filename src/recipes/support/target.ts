import { preserved, useEffect, useRef } from '../../index.js';
import { badArgument } from './arguments.js';

/** A ref from `useRef`, or from lit's `createRef`. */
export type RefTo<T> = { readonly current: T | null | undefined } | { readonly value?: T | null };

export type Target<T> = T | RefTo<T> | null | undefined;

export function resolveTarget<T extends EventTarget>(hook: string, target: Target<T>): T | null {
  const ref = target as { current?: T; value?: T };
  const isRef = target && typeof target === 'object' && !isEventTarget(target);
  const resolved = isRef ? (ref.current ?? ref.value) : target;
  if (resolved === null || resolved === undefined) return null;
  if (isEventTarget(resolved)) return resolved as T;
  throw badArgument(hook, 'an element, another EventTarget or a ref to one', resolved);
}

/** Not `instanceof`, which fails for the nodes of another frame. */
function isEventTarget(value: unknown): boolean {
  return 'addEventListener' in Object(value);
}

/**
 * An effect on what `target` stands for. It starts again when that changes, or `inputs` change by
 * value. A dependency array cannot do this: a ref is filled only after the body has run.
 */
export function useTargetEffect<T extends EventTarget>(
  hook: string,
  target: Target<T>,
  start: (resolved: T) => () => void,
  inputs: unknown[] = [],
): void {
  const running = useRef<{ key: unknown; stop?: () => void }>();

  useEffect(() => {
    const resolved = resolveTarget(hook, target);
    const key = preserved([resolved, ...inputs]);
    if (key.equals(running.current?.key, key.value)) return;
    running.current?.stop?.();
    running.current = { key: key.value };
    if (resolved) running.current.stop = start(resolved);
  });

  useEffect(
    () => () => {
      running.current?.stop?.();
      running.current = undefined;
    },
    [],
  );
}
