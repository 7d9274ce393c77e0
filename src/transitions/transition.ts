import { useStableFunction } from '../hooks/stable-function.js';
import { useStateAs } from '../hooks/state.js';
import { assertFunction } from '../runtime/assert-function.js';
import { currentScope } from '../runtime/body.js';
import { collectWrites, type DeferredState } from '../runtime/deferred-writes.js';
import { reportUncaught } from '../runtime/errors.js';
import { isThenable } from '../runtime/thenable.js';
import { afterPaint } from './after-paint.js';

/** What a transition runs. While a promise that it returns is pending, so is the transition. */
export type Action = () => unknown;

/** As in React, transitions that overlap are rendered together, when the last one has ended. */
const heldBack = /* @__PURE__ */ new Set<DeferredState>();
let runningActions = 0;

export function isInAction(): boolean {
  return runningActions > 0;
}

/** Reveals `state` with the writes of the transitions under way. */
export function holdBack(state: DeferredState): void {
  heldBack.add(state);
  afterPaint(revealAll);
}

function revealAll(): void {
  if (runningActions) return;
  const states = [...heldBack];
  heldBack.clear();
  for (const state of states) state.reveal();
}

export function runTransition(action: Action, onError: (error: unknown) => void): void {
  const end = (): void => {
    if (!--runningActions && heldBack.size) afterPaint(revealAll);
  };
  const fail = (error: unknown): void => {
    end();
    urgently(() => onError(error));
  };
  runningActions++;
  try {
    const result = holdingWritesBack(action);
    if (isThenable(result)) Promise.resolve(result).then(end, fail);
    else end();
  } catch (error) {
    fail(error);
  }
}

/** Makes writes that belong to the running actions, even after an `await`. */
export function holdingWritesBack<T>(write: () => T): T {
  return collectWrites(heldBack, write);
}

/** Makes writes that show at once, even inside a transition. */
function urgently(write: () => void): void {
  collectWrites(undefined, write);
}

function assertAction(action: unknown): void {
  assertFunction(action, 'startTransition', '() => setTab(next)');
}

/**
 * Runs `action` now, and renders its state writes after the urgent ones have been painted.
 *
 * @example
 * setText(value);
 * startTransition(() => setFilter(value));
 */
export function startTransition(action: Action): void {
  assertAction(action);
  runTransition(action, reportUncaught);
}

/** `useTransition` under the name of the hook that is built on it. */
export function useTransitionAs(
  kind: string,
): [isPending: boolean, start: (action: Action) => void] {
  const scope = currentScope(kind);
  const [isPending, setPending] = useStateAs(kind, false);
  const start = useStableFunction(kind, (action: Action) => {
    assertAction(action);
    urgently(() => setPending(true));
    const endPendingAndRun = (): unknown => {
      setPending(false);
      return action();
    };
    runTransition(endPendingAndRun, (error) => scope.fail(error));
  });
  return [isPending, start];
}

/**
 * Gives a stable `startTransition`, and whether a transition that it started is still to be shown.
 * An error in the action goes to the nearest `errorBoundary`.
 *
 * @example
 * const [isPending, start] = useTransition();
 * const select = (next: string) => start(() => setTab(next));
 */
export function useTransition(): [isPending: boolean, startTransition: (action: Action) => void] {
  return useTransitionAs('useTransition');
}
