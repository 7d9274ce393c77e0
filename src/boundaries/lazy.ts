import { assertFunction } from '../runtime/assert-function.js';
import { hookView, type View } from '../views/hook-view.js';
import { use } from './use.js';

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
    const view = use((loading ??= Promise.resolve(load())))?.default;
    if (typeof view !== 'function') {
      throw new TypeError('lazy needs a module whose default export is a hookView.');
    }
    return view(...args);
  });
}
