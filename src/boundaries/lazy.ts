import { assertFunction } from '../runtime/assert-function.js';
import { currentScope } from '../runtime/body.js';
import { hookView, type View } from '../views/hook-view.js';
import { readPromise, type Cause } from './suspension.js';

const LAZY: Cause = {
  retryLimit: 10,
  waits: 'waits for the module of lazy',
  loops: 'is made anew by lazy in every render',
};

/**
 * Makes a view from a module whose default export is a `hookView`. It loads the module when it is
 * first rendered, and suspends until then.
 *
 * @example
 * const chart = lazy(() => import('./chart.js'));
 * suspense('Loading…', chart(data));
 */
export function lazy<Args extends unknown[]>(
  load: () => PromiseLike<{ default: (...args: Args) => unknown }>,
): (...args: Args) => View {
  assertFunction(load, 'lazy', "() => import('./view.js')");
  let loading: ReturnType<typeof load> | undefined;
  return hookView(function lazyView(...args: Args) {
    loading ??= Promise.resolve(load());
    const view = readPromise(currentScope('lazy'), loading, LAZY)?.default;
    if (typeof view !== 'function') {
      throw new TypeError('lazy needs a module whose default export is a hookView.');
    }
    return view(...args);
  });
}
