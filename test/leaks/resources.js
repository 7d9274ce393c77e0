// Counts the listeners, observers and timers that are started and not ended, by wrapping the
// browser's own functions for the length of a test.

const restorers = [];

/** Calls `after(receiver, args, result)` behind each call of the method. */
function spy(owner, name, after) {
  const original = owner[name];
  owner[name] = function (...args) {
    const result = original.apply(this, args);
    after(this ?? window, args, result);
    return result;
  };
  restorers.push(() => (owner[name] = original));
}

afterEach(() => {
  while (restorers.length) restorers.pop()();
});

/** A listener whose target has been collected is gone too, so the targets are held weakly. */
function countListeners() {
  const byTarget = new WeakMap();
  const targets = [];
  const keyOf = (type, options) => (options === true || options?.capture ? `${type}!` : type);

  const { addEventListener } = EventTarget.prototype;

  spy(EventTarget.prototype, 'addEventListener', (target, [type, listener, options]) => {
    if (!byTarget.has(target)) {
      byTarget.set(target, new Map());
      targets.push(new WeakRef(target));
    }
    const byType = byTarget.get(target);
    const key = keyOf(type, options);
    const listeners = byType.get(key) ?? new Set();
    byType.set(key, listeners.add(listener));
    if (options?.signal) {
      addEventListener.call(options.signal, 'abort', () => listeners.delete(listener));
    }
  });
  spy(EventTarget.prototype, 'removeEventListener', (target, [type, listener, options]) => {
    byTarget.get(target)?.get(keyOf(type, options))?.delete(listener);
  });

  return () =>
    targets
      .flatMap((target) => [...(byTarget.get(target.deref())?.values() ?? [])])
      .reduce((sum, listeners) => sum + listeners.size, 0);
}

function countObservers() {
  const observing = new Set();
  for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    spy(prototype, 'observe', (observer) => observing.add(observer));
    spy(prototype, 'disconnect', (observer) => observing.delete(observer));
  }
  return () => observing.size;
}

function countTimers() {
  const timers = new Set();
  const frames = new Set();
  const { setTimeout, requestAnimationFrame } = window;
  spy(window, 'setInterval', (_window, _args, id) => timers.add(id));
  // Each of these two runs right behind the callback that it accounts for.
  spy(window, 'setTimeout', (_window, [, delay], id) => {
    timers.add(id);
    setTimeout(() => timers.delete(id), delay);
  });
  spy(window, 'requestAnimationFrame', (_window, _args, id) => {
    frames.add(id);
    requestAnimationFrame(() => frames.delete(id));
  });
  spy(window, 'clearInterval', (_window, [id]) => timers.delete(id));
  spy(window, 'clearTimeout', (_window, [id]) => timers.delete(id));
  spy(window, 'cancelAnimationFrame', (_window, [id]) => frames.delete(id));
  return () => timers.size + frames.size;
}

/** Starts to count, and returns a function that gives the present counts. */
export function countResources() {
  const [listeners, observers, timers] = [countListeners(), countObservers(), countTimers()];
  return () => ({ listeners: listeners(), observers: observers(), timers: timers() });
}
