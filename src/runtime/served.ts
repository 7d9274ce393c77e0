/**
 * A render whose result is a server's HTML: on the server, or the first in a browser that hydrates.
 * The two must agree, so hooks keep to what a server can know.
 */
export interface ServedRender {
  /** The id for the next new `useId`. A browser has none where the server made fewer. */
  nextId(): string | undefined;
  /** Runs `step` once the browser has taken the HTML over, and never on the server. */
  afterHydration(step: () => void): void;
  /** On the server, which has no DOM to carry a context's value. */
  provide?(key: unknown, value: unknown): void;
}

export let servedRender: ServedRender | undefined;

export function setServedRender(render: ServedRender | undefined): void {
  servedRender = render;
}
