import { useInsertionEffect, useMemo, useRef } from '../../index.js';

/** Gives one function that calls the latest `callback`. Unlike an effect event, a body may call it. */
export function useLatest<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
): (...args: Args) => Result {
  const latest = useRef(callback);
  useInsertionEffect(() => {
    latest.current = callback;
  });
  return useMemo(
    () =>
      (...args: Args) =>
        (0, latest.current)(...args),
    [],
  );
}
