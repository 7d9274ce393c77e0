import { applyAction, type SetStateAction } from '../hooks/binding.js';
import { claimHook, withoutHooks } from '../runtime/body.js';
import { exposeValue, noteCause } from '../runtime/checks/records.js';
import { twiceIfStrict } from '../runtime/checks/strict-mode.js';
import { warnOnce } from '../runtime/checks/warn.js';
import type { DeferredState } from '../runtime/deferred-writes.js';
import { DEV } from '../runtime/dev.js';
import type { Scope } from '../runtime/scope.js';
import { holdBack, isInAction } from './transition.js';

class Guesses<A> implements DeferredState {
  actions: A[] = [];
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  readonly add = (action: A): void => {
    if (DEV && !isInAction()) {
      warnOnce(
        `${this.#scope.name} made an optimistic update outside an action, so it is undone at ` +
          'once. Make it inside startTransition or a form action.',
      );
    }
    this.actions.push(action);
    holdBack(this);
    if (DEV) noteCause(this.#scope, this);
    this.#scope.invalidate();
  };

  /** The real state shows in the same render. */
  reveal(): void {
    this.actions = [];
    if (DEV) noteCause(this.#scope, this);
    this.#scope.invalidate();
  }
}

/**
 * Gives `state` with the updates that a running action has guessed at, until that action ends.
 *
 * @example
 * const [shown, addShown] = useOptimistic(messages, (list, text: string) => [...list, text]);
 * const send = (text: string) => startTransition(() => (addShown(text), post(text)));
 */
export function useOptimistic<S>(state: S): [state: S, set: (action: SetStateAction<S>) => void];
export function useOptimistic<S, A>(
  state: S,
  reducer: (state: S, action: A) => S,
): [state: S, add: (action: A) => void];
export function useOptimistic<S, A>(
  state: S,
  reducer = (current: S, action: A): S => applyAction(action as SetStateAction<S>, current),
): [state: S, add: (action: A) => void] {
  if (DEV) reducer = twiceIfStrict(reducer);
  const guesses = claimHook('useOptimistic', Guesses<A>);
  const shown = withoutHooks(() =>
    guesses.actions.reduce((next, action) => reducer(next, action), state),
  );
  if (DEV) exposeValue(guesses, () => shown);
  return [shown, guesses.add];
}
