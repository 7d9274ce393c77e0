import { provideTo } from '../context/provider-directive.js';
import { claimHook } from '../runtime/body.js';
import { enableBoundaries } from '../runtime/errors.js';
import type { Scope } from '../runtime/scope.js';
import { hookScope, hookView, renderContent, type Content, type View } from '../views/hook-view.js';
import { ERROR_BOUNDARY, offerToBoundaryAt, type ErrorHandler } from './boundary-lookup.js';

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

function errorBoundaryView(fallback: ErrorFallback, content: unknown): unknown {
  const { caught, handle, reset } = claimHook('errorBoundary', Boundary);
  if (caught) return hookScope(() => fallback(caught.error, reset));
  // As a scope inside the provider, so that an error in writing the content's DOM is caught too.
  return provideTo(ERROR_BOUNDARY, handle, () => content);
}

const boundary = /* @__PURE__ */ hookView(errorBoundaryView);

function offerScopesError(scope: Scope, error: unknown): boolean {
  return offerToBoundaryAt(scope.node, error, () => scope.invalidate());
}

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
  enableBoundaries(offerScopesError);
  return boundary(fallback, renderContent(content));
}
