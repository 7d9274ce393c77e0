import type { Scope } from './scope.js';

/** Thrown to cut a render short that will be tried again. It is not an error. */
export const SUSPENDED = Symbol();

/** Offers an error to the nearest boundary, and says whether there was one. */
type BoundaryLookup = (scope: Scope, error: unknown) => boolean;

/** Unset until a boundary is used, so that a page without one ships no code for it. */
export let offerToBoundary: BoundaryLookup | undefined;

export function enableBoundaries(lookup: BoundaryLookup): void {
  offerToBoundary = lookup;
}

/** Reports an error as uncaught without unwinding the caller. */
export function reportUncaught(error: unknown): void {
  try {
    reportError(error);
  } catch {
    // Node and jsdom have no reportError, and one that a test supplies may throw.
    queueMicrotask(() => {
      throw error;
    });
  }
}
