import { renderingScope } from '../runtime/body.js';
import { useStableFunction } from './stable-function.js';

/**
 * Gives a function for effects to call, which sees the latest render without being a dependency.
 *
 * @example
 * const onMessage = useEffectEvent((text: string) => notify(text, theme));
 * useEffect(() => room.subscribe(onMessage), [room]);
 */
export function useEffectEvent<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
): (...args: Args) => Result {
  return useStableFunction('useEffectEvent', (...args: Args) => {
    if (renderingScope) {
      throw new Error(
        `${renderingScope.name} called a function from useEffectEvent while rendering. ` +
          'Call it from an effect.',
      );
    }
    return callback(...args);
  });
}
