import type { DirectiveResult } from 'lit/directive.js';
import { ref as litRef } from 'lit/directives/ref.js';

type RefCallback = { call(element: Element | undefined): void }['call'];

/**
 * lit's `ref`, typed so that it also takes a ref that starts as `null`, as in React.
 *
 * @example
 * const canvas = useRef<HTMLCanvasElement>(null);
 * return html`<canvas ${ref(canvas)}></canvas>`;
 */
export const ref = litRef as (
  target?: { readonly value?: Element | null } | RefCallback,
) => DirectiveResult;
