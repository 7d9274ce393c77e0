import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import {
  createContext,
  Environment,
  useActionState,
  useAsyncPerform,
  useContext,
  useEffect,
  useEnvironment,
  useHost,
  usePublisher,
  useState,
  useSyncExternalStore,
} from 'hook-element';
import { HookTester, settled } from 'hook-element/testing';
import { Subject } from 'rxjs';
import { createStore } from 'zustand/vanilla';

describe('HookTester in Node', () => {
  it('runs state, context and effects synchronously', () => {
    const Step = createContext();
    const log = [];
    const tester = new HookTester(
      () => {
        const step = useContext(Step);
        const count = useState(0);
        useEffect(() => (log.push(count.value), () => log.push('cleanup')));
        return () => (count.value += step);
      },
      { context: [[Step, 5]] },
    );
    tester.value();
    tester.dispose();
    assert.deepEqual(log, [0, 'cleanup', 5, 'cleanup']);
  });

  it('has the environment’s defaults for no DOM', () => {
    const tester = new HookTester(() =>
      Object.fromEntries(Object.keys(Environment).map((key) => [key, useEnvironment(key)])),
    );
    tester.dispose();
    assert.deepEqual(tester.value, {
      colorScheme: 'light',
      locale: 'en',
      layoutDirection: 'ltr',
      reducedMotion: false,
      displayScale: 1,
      isOnline: true,
      isVisible: true,
    });
  });

  it('follows RxJS and zustand', () => {
    const [subject, store] = [new Subject(), createStore(() => 0)];
    const tester = new HookTester(() => [
      usePublisher(() => subject, []).value,
      useSyncExternalStore(store.subscribe, store.getState),
    ]);
    subject.next('a');
    store.setState(1);
    assert.deepEqual(tester.value, ['a', 1]);
  });

  it('runs and supersedes async work', async () => {
    const tester = new HookTester(() => useAsyncPerform(async (_, word) => word));
    const [first, second] = await Promise.all(['a', 'b'].map((word) => tester.value[1](word)));
    assert.deepEqual(
      [first.error.name, second.value, tester.value[0].value],
      ['AbortError', 'b', 'b'],
    );
  });

  it('ends an action by the time the page has settled', async () => {
    const tester = new HookTester(() => useActionState(async (sum, step) => sum + step, 0));
    tester.value[1](2);
    await settled();
    assert.deepEqual(
      tester.valueHistory.map(([sum, , isPending]) => [sum, isPending]),
      [
        [0, false],
        [0, true],
        [2, false],
      ],
    );
  });

  it('throws errors to the test', () => {
    assert.throws(() => new HookTester(() => useHost()), /useHost.*no host/);
  });

  for (const flags of [[], ['--conditions=development']]) {
    it(`lets Node exit, and no sooner than its work is done ${flags}`.trim(), async () => {
      const script = fileURLToPath(new URL('fixtures/busy-testers.mjs', import.meta.url));
      const { stdout } = await promisify(execFile)(process.execPath, [...flags, script], {
        timeout: 30_000,
      });
      assert.deepEqual(stdout.trim().split(/\r?\n/), ['settled', 'not awaited']);
    });
  }
});
