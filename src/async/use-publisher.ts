import { useStableFunction } from '../hooks/stable-function.js';
import type { UpdateStrategy } from '../runtime/strategy.js';
import type { AsyncPhase } from './phase.js';
import { fromPublisher, type OperationOptions, type Publisher } from './source.js';
import { useWork } from './work.js';

/**
 * Subscribes after the render, again whenever `strategy` says so, and gives the latest value.
 *
 * @example
 * const price = usePublisher(() => ticker(symbol), [symbol]);
 * return html`${price.value ?? '…'}`;
 */
export function usePublisher<T>(
  make: (options: OperationOptions) => Publisher<T>,
  strategy: UpdateStrategy,
): AsyncPhase<T> {
  const work = useWork<T>('usePublisher', make);
  return work.follow(fromPublisher(make, work), strategy);
}

/**
 * Gives a phase, and a stable function that subscribes in place of its last subscription.
 *
 * @example
 * const [progress, start] = usePublisherSubscribe((_, file: File) => upload(file));
 */
export function usePublisherSubscribe<T, Args extends unknown[] = []>(
  make: (options: OperationOptions, ...args: Args) => Publisher<T>,
): [phase: AsyncPhase<T>, subscribe: (...args: Args) => void] {
  const work = useWork<T>('usePublisherSubscribe', make);
  const subscribe = useStableFunction('usePublisherSubscribe', (...args: Args) => {
    void work.start(fromPublisher((options) => make(options, ...args), work));
  });
  return [work.current, subscribe];
}
