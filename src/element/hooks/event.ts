import { useStableFunction } from '../../hooks/stable-function.js';
import { currentScope } from '../../runtime/body.js';
import type { eventDetails } from '../member-types.js';
import { dispatch } from './dispatch.js';
import { requireHost } from './host.js';

type Dispatcher<Detail> = [Detail] extends [null]
  ? () => boolean
  : undefined extends Detail
    ? (detail?: Detail) => boolean
    : (detail: Detail) => boolean;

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
): (detail?: Detail) => boolean;
/**
 * The same for one of the `events` that the host declares, which gives the type of its detail.
 *
 * @example
 * const pick = useEvent(host, 'city-pick');
 * return html`<button @click=${() => pick(city)}>Pick</button>`;
 */
export function useEvent<
  Details = Record<string, unknown>,
  Type extends keyof Details = keyof Details,
>(
  host: HTMLElement & { readonly [eventDetails]?: Details },
  type: Type,
  init?: EventInit,
): Dispatcher<Details[Type]>;
export function useEvent(...args: unknown[]): (detail?: unknown) => boolean {
  const hasHost = typeof args[0] === 'object';
  const [host, type, init] = (hasHost ? args : [requireHost('useEvent'), ...args]) as [
    HTMLElement,
    string,
    EventInit?,
  ];
  if (hasHost && (!host?.dispatchEvent || typeof type !== 'string')) {
    throw new TypeError(
      `${currentScope('useEvent').name} gave useEvent no host or no type. Write useEvent(host, 'close').`,
    );
  }
  return useStableFunction('useEvent', (detail?: unknown) =>
    dispatch(host, type, { bubbles: true, ...init, detail }),
  );
}
