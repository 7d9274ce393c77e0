import { useStableFunction } from '../../hooks/stable-function.js';
import { requireHost } from './host.js';

/**
 * Gives a stable function that fires a `CustomEvent` at the host, and returns false if it was
 * cancelled. The event bubbles, and is composed only on request.
 *
 * @example
 * const select = useEvent<string>('item-select');
 * return html`<button @click=${() => select(id)}>Pick</button>`;
 */
export function useEvent<Detail = unknown>(
  type: string,
  init?: EventInit,
): (detail?: Detail) => boolean {
  const host = requireHost('useEvent');
  return useStableFunction('useEvent', (detail?: Detail) =>
    host.dispatchEvent(new CustomEvent(type, { bubbles: true, ...init, detail })),
  );
}
