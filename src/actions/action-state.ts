import type { Binding } from '../hooks/binding.js';
import { useStableFunction } from '../hooks/stable-function.js';
import { useStateAs } from '../hooks/state.js';
import { claimHook } from '../runtime/body.js';
import { isThenable } from '../runtime/thenable.js';
import { startTransition, useTransitionAs } from './transition.js';

const KIND = 'useActionState';

/** Runs actions one after the other, each with the result of the one before. */
class ActionQueue {
  #last: Promise<void> | undefined;

  /** Gives a promise if the action has to wait or is asynchronous. */
  add<S>(
    state: Binding<S>,
    action: (previous: S) => S | PromiseLike<S>,
  ): Promise<void> | undefined {
    const store = (result: S): void => startTransition(() => (state.value = result));
    const run = (): Promise<void> | undefined => {
      const result = action(state.value);
      return isThenable(result) ? Promise.resolve(result).then(store) : void store(result);
    };
    // As in React, an error drops the actions behind it. It is reported once, by its own action.
    const previous = this.#last;
    const running = previous ? previous.then(run) : run();
    this.#last = running;
    const forget = (): void => {
      if (this.#last === running) this.#last = undefined;
    };
    running?.then(forget, forget);
    return previous ? previous.then(() => running, forget) : running;
  }
}

/**
 * Keeps the result of an action, and says whether one is running. Calls run in order.
 *
 * @example
 * const [error, submit, isPending] = useActionState(async (_, data: FormData) => save(data), '');
 * return html`<form ${formAction(submit)}>…</form>`;
 */
export function useActionState<S, Payload extends [payload?: unknown]>(
  action: (previous: Awaited<S>, ...payload: Payload) => S | PromiseLike<S>,
  initialState: Awaited<S>,
): [state: Awaited<S>, dispatch: (...payload: Payload) => void, isPending: boolean];
export function useActionState<S, Payload>(
  action: (previous: S, payload: Payload) => S | PromiseLike<S>,
  initialState: S,
): [state: S, dispatch: (payload: Payload) => void, isPending: boolean] {
  const state = useStateAs(KIND, () => initialState);
  const queue = claimHook(KIND, ActionQueue);
  const [isPending, start] = useTransitionAs(KIND);
  const dispatch = useStableFunction(KIND, (payload: Payload) =>
    start(() => queue.add(state, (previous) => action(previous, payload))),
  );
  return [state[0], dispatch, isPending];
}
