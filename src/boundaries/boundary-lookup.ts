import { lookUp } from '../context/site.js';

/** Takes an error. `retry` renders its scope again, should that outlive the fallback. */
export type ErrorHandler = (error: unknown, retry?: () => void) => void;

/** A boundary provides its handler as a context, which is how it reaches through shadow roots. */
export const ERROR_BOUNDARY = /* @__PURE__ */ Symbol.for('hook-element.errorBoundary');

/** Says whether a boundary above `node` took the error. */
export function offerToBoundaryAt(
  node: Node | undefined,
  error: unknown,
  retry?: () => void,
): boolean {
  const handler = lookUp<ErrorHandler>(ERROR_BOUNDARY, node);
  handler?.(error, retry);
  return !!handler;
}
