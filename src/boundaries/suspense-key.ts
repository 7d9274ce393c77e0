/** Makes a `suspense` show its fallback, until the returned function is called. */
export type Wait = () => () => void;

/** A `suspense` provides its `Wait` as a context, which is how it reaches through shadow roots. */
export const SUSPENSE = /* @__PURE__ */ Symbol.for('hook-element.suspense');
