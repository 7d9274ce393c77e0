import { binding, type Binding } from '../../index.js';

/**
 * Returns a function that gives the current binding. As with `useState`, that is a new object
 * exactly when the value has changed, and its setter is always the same.
 */
export function followBinding<T>(get: () => T, set: (value: T) => void): () => Binding<T> {
  let current = binding(get, set);
  return () => {
    if (!Object.is(current[0], get())) current = binding(get, set);
    return current;
  };
}
