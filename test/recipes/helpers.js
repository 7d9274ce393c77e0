import { waitUntil } from '@open-wc/testing';
import { HookTester } from 'hook-element/testing';
import { container, mount } from '../support/elements.js';

const cleanups = [];

/** Runs `cleanup` when the current test has ended. */
export function afterTest(cleanup) {
  cleanups.push(cleanup);
}

afterEach(() => {
  while (cleanups.length) cleanups.pop()();
});

/** Replaces a member for the current test. */
export function replace(object, name, value) {
  const original = Object.getOwnPropertyDescriptor(object, name);
  Object.defineProperty(object, name, { configurable: true, ...value });
  afterTest(() => (original ? Object.defineProperty(object, name, original) : delete object[name]));
}

/** A `HookTester` that is disposed after the test. */
export function testHook(hook, parameter) {
  const tester = new HookTester(hook, { parameter });
  afterTest(() => tester.dispose());
  return tester;
}

/** Runs a hook in an element, whose `input` is its parameter and whose `result` is its value. */
export function mountHook(hook, input) {
  return mount({ properties: { input: Object } }, (host) => {
    host.result = hook(host.input ?? input);
  });
}

export async function putBack(element) {
  container().append(element);
  await element.updateComplete;
}

export function until(condition) {
  return waitUntil(condition, `Never true: ${condition}`, { interval: 5, timeout: 8000 });
}

/** Stops the timers for this test. `advance(ms)` then runs those that fall due, in order. */
export function fakeClock() {
  const timers = new Map();
  let now = 0;
  let lastId = 0;
  const starter = (repeats) => (run, ms) => {
    timers.set(++lastId, { run, due: now + ms, every: repeats ? ms : undefined });
    return lastId;
  };
  const clear = (id) => timers.delete(id);
  const fakes = {
    setTimeout: starter(false),
    setInterval: starter(true),
    clearTimeout: clear,
    clearInterval: clear,
  };
  for (const [name, value] of Object.entries(fakes)) replace(window, name, { value });

  return {
    get pending() {
      return timers.size;
    },
    advance(ms) {
      const end = now + ms;
      for (;;) {
        const [id, timer] = [...timers].sort(([, a], [, b]) => a.due - b.due)[0] ?? [];
        if (!timer || timer.due > end) break;
        now = timer.due;
        if (timer.every) timer.due += timer.every;
        else timers.delete(id);
        timer.run();
      }
      now = end;
    },
  };
}
