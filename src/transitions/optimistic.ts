import { applyAction, type SetStateAction } from '../hooks/binding.js';
import { claimHook, withoutHooks } from '../runtime/body.js';
import { exposeValue, noteCause } from '../runtime/checks/records.js';
import { twiceIfStrict } from '../runtime/checks/strict-mode.js';
import { warnOnce } from '../runtime/checks/warn.js';
import { DEV } from '../runtime/dev.js';
import type { Scope } from '../runtime/scope.js';
import { queueTask } from '../runtime/task.js';
import { currentRun, endWithTransitions, runningActions, type Guess } from './transition.js';
import { upcomingEndings } from './waiting.js';

class Guesses<S, A> {
  #list: (Guess & { readonly action: A })[] = [];
  #state: S | undefined;
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  readonly add = (action: A): void => {
    if (DEV && !runningActions().length) {
      warnOnce(
        `${this.#scope.name} made an optimistic update outside an action, so it is undone at ` +
          'once. Make it inside startTransition or a form action.',
      );
    }
    const guess = {
      action,
      run: currentRun,
      isOvertaken: false,
      isNew: true,
      end: () => this.#drop(guess),
    };
    queueTask(() => (guess.isNew = false));
    this.#list.push(guess);
    endWithTransitions(guess);
    this.#render();
  };

  #drop(guess: Guess): void {
    if (!this.#list.some((other) => other === guess)) return;
    this.#list = this.#list.filter((other) => other !== guess);
    this.#render();
  }

  #render(): void {
    if (DEV) noteCause(this.#scope, this);
    this.#scope.invalidate();
  }

  /** Gives the guesses to apply. One whose action is over goes as soon as the state has changed. */
  take(state: S): A[] {
    if (!Object.is(state, this.#state)) {
      this.#state = state;
      this.#list = this.#list.filter((guess) => upcomingEndings.has(guess));
      for (const guess of this.#list) guess.isOvertaken = true;
    }
    return this.#list.map((guess) => guess.action);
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
  const guesses = claimHook('useOptimistic', Guesses<S, A>);
  const shown = withoutHooks(() =>
    guesses.take(state).reduce((next, action) => reducer(next, action), state),
  );
  if (DEV) exposeValue(guesses, () => shown);
  return [shown, guesses.add];
}
