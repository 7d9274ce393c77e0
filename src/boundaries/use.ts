import { readContext } from '../context/consumer.js';
import type { ContextKey, ContextValue } from '../context/key.js';
import { attach } from '../runtime/attachments.js';
import { currentScope } from '../runtime/body.js';
import { noteCause } from '../runtime/checks/records.js';
import { DEV } from '../runtime/dev.js';
import { SUSPENDED } from '../runtime/errors.js';
import type { Member } from '../runtime/hook.js';
import type { Scope } from '../runtime/scope.js';
import { servedRender } from '../runtime/served.js';
import { isThenable } from '../runtime/thenable.js';
import { SUSPENSE, type Wait } from './suspense-key.js';

/** So many retries in a row, each stuck at the same `use`, mean that the body makes the promise. */
const RETRY_LIMIT = 10;

/** React's libraries mark a promise with these fields when they know how it ended. */
type Outcome = PromiseSettledResult<unknown> | { status?: 'pending' };

const outcomes = /* @__PURE__ */ new WeakMap<object, Outcome>();

/** One scope's wait for a promise. */
class Suspension implements Member {
  readonly #scope: Scope;
  #promise: PromiseLike<unknown> | undefined;
  /** The last promise that a `suspense` waited for. Losing that `suspense` is no misuse. */
  #covered: PromiseLike<unknown> | undefined;
  #endWait: (() => void) | undefined;
  #usesInRender = 0;
  #stuckAt = 0;
  #retries = 0;
  #isRetry = false;
  #hasSettled = false;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  read(promise: PromiseLike<unknown>): unknown {
    this.#usesInRender++;
    const outcome = outcomes.get(promise) ?? (promise as Outcome);
    if (outcome.status === 'fulfilled') return outcome.value;
    if (outcome.status === 'rejected') throw outcome.reason;
    this.#assertProgress(promise);
    // The body may have caught an earlier suspension.
    this.stop();
    this.#retryWhenSettled(promise);
    // A server waits, and in a browser its HTML stays on screen: neither shows a fallback.
    if (servedRender) throw SUSPENDED;

    // As a context, so that the scope renders again when the nearest `suspense` is another.
    const wait = readContext(this.#scope, SUSPENSE, false) as Wait | undefined;
    if (!wait && promise !== this.#covered) {
      throw new Error(
        `${this.#scope.name} called use with a pending promise, but has no suspense above it. ` +
          'Put it inside suspense(fallback, content), or load with useAsync.',
      );
    }
    this.#covered = promise;
    this.#endWait = wait?.();
    throw SUSPENDED;
  }

  #assertProgress(promise: PromiseLike<unknown>): void {
    const isStuck = this.#isRetry && this.#stuckAt === this.#usesInRender;
    this.#retries = isStuck ? this.#retries + 1 : 0;
    this.#stuckAt = this.#usesInRender;
    if (this.#retries < RETRY_LIMIT) return;
    // Nothing will read it, and its rejection must not pass for a second fault.
    Promise.resolve(promise).catch(() => {});
    throw new Error(
      `${this.#scope.name} gave use a new promise in every render. ` +
        'Make the promise outside the body, or keep it with useMemo.',
    );
  }

  #retryWhenSettled(promise: PromiseLike<unknown>): void {
    this.#promise = promise;
    // Weakly, so that a promise which never settles does not keep a removed element.
    watch(promise, new WeakRef(this));
  }

  settled(promise: PromiseLike<unknown>): void {
    if (promise !== this.#promise) return;
    this.#hasSettled = true;
    if (DEV) noteCause(this.#scope, 'the promise given to use');
    this.#scope.invalidate();
  }

  willRender(): void {
    this.stop();
    this.#usesInRender = 0;
    this.#isRetry = this.#hasSettled;
    this.#hasSettled = false;
  }

  stop(): void {
    this.#endWait?.();
    this.#promise = this.#endWait = undefined;
  }
}

function watch(promise: PromiseLike<unknown>, waiter: WeakRef<Suspension>): void {
  void Promise.allSettled([promise]).then(([outcome]) => {
    outcomes.set(promise, outcome);
    waiter.deref()?.settled(promise);
  });
}

/**
 * Reads a promise, suspending until it settles, or a context. It may be called in a condition.
 *
 * @example
 * const user = use(useMemo(() => loadUser(id), [id]));
 */
export function use<T>(promise: PromiseLike<T>): T;
export function use<K extends ContextKey>(context: K): ContextValue<K>;
export function use(source: ContextKey): unknown {
  const scope = currentScope('use');
  if (!isThenable(source)) return readContext(scope, source, false);
  return attach(scope, Suspension, () => new Suspension(scope)).read(source);
}
