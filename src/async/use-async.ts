import { useStableFunction } from '../hooks/stable-function.js';
import type { UpdateStrategy } from '../runtime/strategy.js';
import type { AsyncPhase } from './phase.js';
import { fromPromise, type OperationOptions } from './source.js';
import { useWork } from './work.js';

/**
 * Runs `operation` after the render, again whenever `strategy` says so, and gives its phase.
 *
 * @example
 * const user = useAsync(({ signal }) => loadUser(id, signal), [id]);
 * return user.match({ running: () => 'Loading…', success: ({ name }) => name });
 */
export function useAsync<T>(
  operation: (options: OperationOptions) => PromiseLike<T>,
  strategy: UpdateStrategy,
): AsyncPhase<T> {
  return useWork<T>('useAsync', operation, true).follow(fromPromise(operation), strategy);
}

/**
 * Gives a phase, and a stable function that runs `operation` and resolves to how it ended.
 *
 * @example
 * const [saving, save] = useAsyncPerform(({ signal }, text: string) => upload(text, signal));
 * return html`<button ?disabled=${saving.isRunning} @click=${() => save(text)}>Save</button>`;
 */
export function useAsyncPerform<T, Args extends unknown[] = []>(
  operation: (options: OperationOptions, ...args: Args) => PromiseLike<T>,
): [phase: AsyncPhase<T>, perform: (...args: Args) => Promise<AsyncPhase<T>>] {
  const work = useWork<T>('useAsyncPerform', operation);
  const perform = useStableFunction('useAsyncPerform', (...args: Args) =>
    work.start(fromPromise((options) => operation(options, ...args))),
  );
  return [work.current, perform];
}
