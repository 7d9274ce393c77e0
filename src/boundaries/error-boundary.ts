import { provideTo } from '../context/provider-directive.js';
import { claimHook } from '../runtime/body.js';
import type { Scope } from '../runtime/scope.js';
import { hookScope, hookView, type Content, type View } from '../views/hook-view.js';
import { catchWhatScopesThrow, ERROR_BOUNDARY, type ErrorHandler } from './boundary-lookup.js';
import { contentView } from './content-view.js';

type ErrorFallback = (error: unknown, reset: () => void) => unknown;

class Boundary {
  caught: { error: unknown } | undefined;
  readonly #scope: Scope;
  #retries: (() => void)[] = [];

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  readonly handle: ErrorHandler = (error, retry) => {
    this.caught ??= { error };
    if (retry) this.#retries.push(retry);
    this.#scope.invalidate();
  };

  readonly reset = (): void => {
    if (!this.caught) return;
    this.caught = undefined;
    this.#scope.invalidate();
    // A slotted element is not replaced with the content, so nothing else would render it again.
    for (const retry of this.#retries.splice(0)) retry();
  };
}

function errorBoundaryView(fallback: ErrorFallback, content: View): unknown {
  const { caught, handle, reset } = claimHook('errorBoundary', Boundary);
  if (caught) return hookScope(() => fallback(caught.error, reset));
  // The content is a scope inside the provider, so an error in writing its DOM is caught too.
  return provideTo(ERROR_BOUNDARY, handle, content);
}

const boundary = /* @__PURE__ */ hookView(errorBoundaryView);

/**
 * Shows `fallback` in place of `content` when a body, an effect or an action in there throws.
 *
 * @example
 * errorBoundary((error, reset) => html`<button @click=${reset}>Retry</button>`, chart(data));
 */
export function errorBoundary(
  fallback: (error: unknown, reset: () => void) => unknown,
  content: Content,
): View {
  if (typeof fallback !== 'function') {
    throw new TypeError(
      'errorBoundary needs a function as its fallback: (error, reset) => content.',
    );
  }
  catchWhatScopesThrow();
  return boundary(fallback, contentView(content));
}
