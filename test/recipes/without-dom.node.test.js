import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, it } from 'node:test';
import * as recipes from 'hook-element/recipes';
import { HookTester } from 'hook-element/testing';

function testHook(context, hook, parameter) {
  const tester = new HookTester(hook, { parameter });
  context.after(() => tester.dispose());
  return tester;
}

/** Resolves to the first value of `hook` that `isWanted`. */
function valueWhen(context, hook, isWanted) {
  return new Promise((resolve) =>
    testHook(context, () => {
      const value = hook();
      if (isWanted(value)) resolve(value);
    }),
  );
}

describe('the recipes without a DOM', { timeout: 30_000 }, () => {
  const cases = [
    ['useMediaQuery', ['(width > 0px)'], false],
    ['useWindowSize', [], { width: 0, height: 0 }],
    ['useDocumentTitle', ['Title'], undefined],
    ['useEventListener', ['resize', assert.fail], undefined],
    ['useClickOutside', [assert.fail, { current: null }], undefined],
    ['useIntersectionObserver', [{ current: null }], undefined],
    ['useDebounce', ['a', 10], 'a'],
  ];
  for (const [name, args, expected] of cases) {
    it(`${name} gives ${JSON.stringify(expected)}`, (context) => {
      assert.deepEqual(testHook(context, () => recipes[name](...args)).value, expected);
    });
  }

  it('useLocalStorage keeps its readers in step, in memory', (context) => {
    const useCount = () => recipes.useLocalStorage('count', 0);
    const [writer, reader] = [testHook(context, useCount), testHook(context, useCount)];
    writer.value.value += 1;
    assert.equal(reader.value[0], 1);
  });

  it('useEventListener listens to an EventTarget', (context) => {
    const [target, handler] = [new EventTarget(), context.mock.fn()];
    const tester = testHook(context, () => recipes.useEventListener('ping', handler, target, true));
    target.dispatchEvent(new Event('ping'));
    tester.dispose();
    target.dispatchEvent(new Event('ping'));
    assert.equal(handler.mock.callCount(), 1);
  });

  it('useTimer ticks', async (context) => {
    const later = Date.now() + 20;
    const useClock = () => recipes.useTimer(5);
    assert.ok((await valueWhen(context, useClock, (now) => now > later)) instanceof Date);
  });

  it('useForm validates', (context) => {
    const validate = ({ name }) => (name ? {} : { name: 'Required' });
    const form = testHook(context, () => recipes.useForm({ name: 'Ada' }, validate));
    form.value.field('name').value = '';
    assert.deepEqual(form.value.errors, { name: 'Required' });
  });

  it('useFetch fetches', async (context) => {
    const server = createServer((_, response) => response.end('{"name":"Ada"}'));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    context.after(() => server.close().closeAllConnections());
    const useUser = () => recipes.useFetch(`http://127.0.0.1:${server.address().port}/`)[0];
    const user = await valueWhen(context, useUser, (phase) => phase.result);
    assert.deepEqual(user.value, { name: 'Ada' });
  });
});
