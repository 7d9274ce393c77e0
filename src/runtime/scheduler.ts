import { forgetRecentEffects, isStarvingThePage } from './checks/effect-loops.js';
import { DEV } from './dev.js';
import { runEffects, takeDueEffects, type Effect } from './effect.js';
import { reportUncaught } from './errors.js';
import type { Scope } from './scope.js';
import { queueTask } from './task.js';
import { link, visitParentsFirst } from './tree-order.js';

/** Counts flushes, so that a scope can tell how often it has rendered in this one. */
export let flushCount = 0;
/** True while renders, effects or cleanups run. A flush cannot begin then. */
export let isFlushing = false;

let dirtyScopes: Scope[] = [];
const jobs = new Set<() => void>();
let passiveEffects: Effect[] = [];
let waiters: (() => void)[] = [];
let isFlushQueued = false;
let isPassiveTaskQueued = false;

export function queueRender(scope: Scope): void {
  dirtyScopes.push(scope);
  queueFlush();
}

/** Runs `job` once, when the pending renders have written the DOM and before their effects. */
export function afterRenders(job: () => void): void {
  jobs.add(job);
  queueFlush();
}

/** Runs `waiter` when the pending renders and their effects have run. */
export function afterEffects(waiter: () => void): void {
  waiters.push(waiter);
  queueFlush();
}

export function isIdle(): boolean {
  return !dirtyScopes.length && !jobs.size && !passiveEffects.length;
}

function queueFlush(): void {
  if (isFlushQueued) return;
  isFlushQueued = true;
  (DEV && isStarvingThePage() ? queueTask : queueMicrotask)(() => {
    isFlushQueued = false;
    flush();
  });
}

/** Runs users' code in a stretch that a `flushSync` of theirs must not interrupt. */
export function withoutFlushing(run: () => void): void {
  const wasFlushing = isFlushing;
  isFlushing = true;
  try {
    run();
  } finally {
    isFlushing = wasFlushing;
  }
}

/** Renders until nothing is dirty. Passive effects wait for a task, unless `includesPassive`. */
export function flush(includesPassive?: boolean): void {
  if (isFlushing) return;
  flushCount++;
  withoutFlushing(() => {
    while (dirtyScopes.length || jobs.size) {
      renderAll();
      const [insertion, layout, passive] = takeDueEffects();
      runEffects(insertion);
      runEffects(layout);
      if (passive.length) passiveEffects = passive;
      if (includesPassive) runPassiveEffects();
    }
  });
  if (!passiveEffects.length) {
    for (const waiter of takeWaiters()) waiter();
  } else if (!isPassiveTaskQueued) {
    isPassiveTaskQueued = true;
    queueTask(runPassiveTask);
  }
}

function renderAll(): void {
  while (dirtyScopes.length || jobs.size) {
    if (dirtyScopes.length && passiveEffects.length) {
      runPassiveEffects();
      // The render that follows was not their doing.
      if (DEV) forgetRecentEffects();
    }
    linkDirtyScopes();
    visitParentsFirst(renderIfDirty);
    runJobs();
  }
}

function renderIfDirty(scope: Scope): void {
  while (scope.isDirty) {
    scope.render();
    linkDirtyScopes();
  }
}

function linkDirtyScopes(): void {
  if (!dirtyScopes.length) return;
  link(dirtyScopes);
  dirtyScopes = [];
}

function runJobs(): void {
  for (const job of jobs) {
    jobs.delete(job);
    try {
      job();
    } catch (error) {
      reportUncaught(error);
    }
  }
}

function runPassiveEffects(): void {
  const effects = passiveEffects;
  passiveEffects = [];
  runEffects(effects);
}

function runPassiveTask(): void {
  isPassiveTaskQueued = false;
  // Whoever starts to wait in one of these effects is waiting for the next flush.
  const released = takeWaiters();
  withoutFlushing(runPassiveEffects);
  for (const waiter of released) waiter();
}

function takeWaiters(): (() => void)[] {
  const taken = waiters;
  waiters = [];
  return taken;
}

/**
 * Runs `update`, then all pending renders and their layout effects. Inside a body, an effect or a
 * cleanup it only runs `update`.
 *
 * @example
 * flushSync(() => setItems([...items, item]));
 * list.current.lastElementChild.scrollIntoView();
 */
export function flushSync(): void;
export function flushSync<T>(update: () => T): T;
export function flushSync<T>(update?: () => T): T | undefined {
  if (DEV && !isFlushing) forgetRecentEffects();
  try {
    return update?.();
  } finally {
    flush();
  }
}
