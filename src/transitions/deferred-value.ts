import { claimHook, onCommit } from '../runtime/body.js';
import { exposeValue, noteCause } from '../runtime/checks/records.js';
import { DEV } from '../runtime/dev.js';
import type { Scope } from '../runtime/scope.js';
import { afterPaint, isDeferredRender } from './after-paint.js';

class DeferredValue<T> {
  readonly #scope: Scope;
  #committed: T;

  constructor(scope: Scope, first: T) {
    this.#scope = scope;
    this.#committed = first;
    if (DEV) exposeValue(this, () => this.#committed);
  }

  /** The deferred render takes the value that is current then, so those before it are skipped. */
  readonly #catchUp = (): void => {
    if (DEV) noteCause(this.#scope, this);
    this.#scope.wake();
  };

  take(value: T): T {
    if (Object.is(value, this.#committed)) return value;
    if (!isDeferredRender) {
      afterPaint(this.#catchUp);
      return this.#committed;
    }
    this.#scope.hasChanges = true;
    onCommit(() => (this.#committed = value));
    return value;
  }
}

/**
 * Gives the previous `value` in an urgent render, and the new one in a render after the paint.
 *
 * @example
 * const query = useDeferredValue(text.value);
 * return html`<input ${bind(text)}>${results(query)}`;
 */
export function useDeferredValue<T>(value: T, initialValue?: T): T {
  const first = initialValue === undefined ? value : initialValue;
  return claimHook('useDeferredValue', DeferredValue<T>, first).take(value);
}
