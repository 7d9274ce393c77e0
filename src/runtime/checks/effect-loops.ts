import type { Effect } from '../effect.js';
import type { UpdateStrategy } from '../strategy.js';
import { warnOnce } from './warn.js';

/**
 * An effect is suspected of causing its own next run if that run becomes due within a few
 * microtasks. No timer or event can come between, and resolved promises are covered.
 */
const MICROTASKS_OF_SUSPICION = 30;
const RUNS_BEFORE_WARNING = 50;
const RUNS_BEFORE_YIELDING = 200;

const suspects = /* @__PURE__ */ new Set<Effect>();
const streaks = /* @__PURE__ */ new WeakMap<Effect, number>();
let microtasksLeft = 0;
let isStarving = false;

export function noteEffectRun(effect: Effect): void {
  suspects.add(effect);
  if (!microtasksLeft) queueMicrotask(countDown);
  microtasksLeft = MICROTASKS_OF_SUSPICION;
}

function countDown(): void {
  if (--microtasksLeft) queueMicrotask(countDown);
  else forgetRecentEffects();
}

/** Says that whatever renders next was asked for from outside the effects that have run. */
export function forgetRecentEffects(): void {
  suspects.clear();
}

export function noteEffectDue(effect: Effect, strategy: UpdateStrategy | undefined): void {
  const streak = suspects.has(effect) ? (streaks.get(effect) ?? 0) + 1 : 0;
  streaks.set(effect, streak);
  if (streak === RUNS_BEFORE_WARNING) {
    const position = effect.scope.hooks.indexOf(effect) + 1;
    warnOnce(
      `${effect.scope.name} re-renders without end: ${effect.kind} (hook ${position}) has run ` +
        `${streak} times in a row, each time causing the next. ${explain(effect.strategy, strategy)}`,
    );
  }
  if (streak && streak % RUNS_BEFORE_YIELDING === 0) isStarving = true;
}

function explain(previous: UpdateStrategy | undefined, next: UpdateStrategy | undefined): string {
  if (!next) return 'It has no dependencies: give it a dependency array.';
  const cure = 'Make it with useMemo or useCallback, or stop the effect from changing it.';
  if (!Array.isArray(previous) || !Array.isArray(next)) {
    return `Its preserved value changes in every render. ${cure}`;
  }
  const index = next.findIndex((item, at) => !Object.is(item, previous[at]));
  return `Its dependency ${index + 1} (index ${index}) changes in every render. ${cure}`;
}

/** Says whether the next flush should wait for a task, so that a loop cannot freeze the page. */
export function isStarvingThePage(): boolean {
  const wasStarving = isStarving;
  isStarving = false;
  return wasStarving;
}
