import { errorBoundary, hookView, html, useTransition, type View } from 'hook-element';
import { messageOf } from '../network.js';

/** It stays on screen until the retry has an answer. */
function useFailure(error: unknown, reset: () => void) {
  const [isPending, start] = useTransition();
  return html`
    <div class="box row spread">
      <p class="error" role="alert">${messageOf(error)}</p>
      <button aria-disabled=${isPending} @click=${() => start(reset)}>
        ${isPending ? 'Retrying…' : 'Retry'}
      </button>
    </div>
  `;
}

/** Gives `view` an error boundary of its own, so that one page's failure does not cover the next. */
export const withRetry = <Args extends unknown[]>(view: (...args: Args) => View) =>
  hookView((...args: Args) => errorBoundary(useFailure, view(...args)));
