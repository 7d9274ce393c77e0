import { expect } from '@open-wc/testing';
import {
  errorBoundary,
  flushSync,
  hookScope,
  startTransition,
  useLayoutEffect,
  useReducer,
  useState,
  useSyncExternalStore,
  useTransition,
} from 'hook-element';
import { HookTester, settled } from 'hook-element/testing';
import { createStore } from 'zustand/vanilla';
import { captureErrors } from '../support/capture.js';
import { mount, textOf } from '../support/elements.js';
import { deferred } from '../support/promises.js';
import { act, show } from '../support/show.js';

/** An element with a state and a transition. `seen` marks pending renders with an ellipsis. */
async function mountTabs() {
  const tabs = { seen: [] };
  tabs.element = await mount(() => {
    let isPending, tab;
    [isPending, tabs.start] = useTransition();
    [tab, tabs.setTab] = useState('a');
    tabs.seen.push(isPending ? `${tab}…` : tab);
  });
  return tabs;
}

describe('startTransition', () => {
  it('runs its function at once, and renders the writes after a frame', async () => {
    const { setTab, seen } = await mountTabs();
    const atFrame = new Promise((resolve) => requestAnimationFrame(() => resolve([...seen])));
    let hasRun = false;
    startTransition(() => ((hasRun = true), setTab('b')));
    expect(hasRun).to.equal(true);
    flushSync();
    expect(seen).to.eql(['a']);
    expect(await atFrame).to.eql(['a']);
    await settled();
    expect(seen).to.eql(['a', 'b']);
  });

  it('skips superseded values', async () => {
    const { setTab, seen } = await mountTabs();
    for (const tab of 'bcd') await startTransition(() => setTab(tab));
    await settled();
    expect(seen).to.eql(['a', 'd']);
  });

  const appenders = {
    useState() {
      const [text, setText] = useState('');
      return [text, (letter) => setText((previous) => previous + letter)];
    },
    useReducer: () => useReducer((text, letter) => text + letter, ''),
  };
  for (const [name, useAppender] of Object.entries(appenders)) {
    it(`shows the urgent updates of ${name} first, then all in call order`, async () => {
      const seen = [];
      let append;
      await mount(() => void seen.push(([, append] = useAppender())[0]));
      append('A');
      startTransition(() => append('b'));
      append('C');
      startTransition(() => append('d'));
      await settled();
      expect(seen).to.eql(['', 'AC', 'AbCd']);
    });
  }

  it('lets a later urgent write beat it', async () => {
    const { setTab, seen } = await mountTabs();
    startTransition(() => setTab('slow'));
    await act(() => setTab('a'));
    expect(seen).not.to.include('slow');
  });

  it('does not defer properties or external stores', async () => {
    const store = createStore(() => 0);
    const element = await mount(
      { properties: { name: String } },
      ({ name }) => `${name} ${useSyncExternalStore(store.subscribe, store.getState)}`,
    );
    flushSync(() => startTransition(() => (element.name = 'Ada')));
    expect(textOf(element)).to.equal('Ada 0');
    flushSync(() => startTransition(() => store.setState(1)));
    expect(textOf(element)).to.equal('Ada 1');
  });

  it('leaves the writes of a flushSync inside it urgent, and those of its effects', async () => {
    let setCount;
    const element = await mount(() => {
      let count;
      [count, setCount] = useState(0);
      const echo = useState(0);
      useLayoutEffect(() => void (echo.value = count), [count]);
      return `${count} ${echo.value}`;
    });
    startTransition(() => flushSync(() => setCount(1)));
    expect(textOf(element)).to.equal('1 1');
  });

  it('reports an error, keeps the writes before it, and leaves later ones urgent', async () => {
    const errors = captureErrors();
    const { setTab, seen } = await mountTabs();
    await act(() => startTransition(() => (setTab('b'), JSON.parse('{'))));
    await act(() => startTransition(() => Promise.reject(new RangeError('later'))));
    flushSync(() => setTab('c'));
    expect([seen, errors.map((error) => error.name)]).to.eql([
      ['a', 'b', 'c'],
      ['SyntaxError', 'RangeError'],
    ]);
  });

  it('names what it needs when given no function', async () => {
    const { start, seen } = await mountTabs();
    expect(() => startTransition(undefined)).to.throw(TypeError, /startTransition.*function/);
    expect(() => start('b')).to.throw(TypeError, /startTransition.*function/);
    await settled();
    expect(seen).to.eql(['a']);
  });

  it('renders in a page that paints no frames', async () => {
    const { setTab, seen } = await mountTabs();
    const original = requestAnimationFrame;
    window.requestAnimationFrame = () => 0;
    await act(() => startTransition(() => setTab('b'))).finally(
      () => (window.requestAnimationFrame = original),
    );
    expect(seen).to.eql(['a', 'b']);
  });

  it('waits for no frame in a hidden tab', async () => {
    const { setTab, seen } = await mountTabs();
    const original = requestAnimationFrame;
    let requests = 0;
    window.requestAnimationFrame = () => -++requests;
    Object.defineProperty(document, 'hidden', { configurable: true, value: true });
    await act(() => startTransition(() => setTab('b'))).finally(() => {
      window.requestAnimationFrame = original;
      delete document.hidden;
    });
    expect([requests, seen]).to.eql([0, ['a', 'b']]);
  });

  it('waits for another frame when a write comes between the frame and its render', async () => {
    const { setTab, seen } = await mountTabs();
    const original = requestAnimationFrame;
    const frames = [];
    window.requestAnimationFrame = (callback) => -frames.push(callback);
    startTransition(() => setTab('b'));
    frames[0]();
    await act(() => startTransition(() => setTab('c'))).finally(
      () => (window.requestAnimationFrame = original),
    );
    expect([frames.length, seen]).to.eql([2, ['a', 'c']]);
  });

  it('is not put off for ever by a write in every frame', async () => {
    const { setTab, seen } = await mountTabs();
    while (seen.length === 1) {
      startTransition(() => setTab('b'));
      await new Promise(requestAnimationFrame);
    }
    expect(seen).to.eql(['a', 'b']);
  });
});

describe('useTransition', () => {
  it('is pending beside the old state, and ends with the new one', async () => {
    const tabs = await mountTabs();
    const { start } = tabs;
    await act(() => start(() => tabs.setTab('b')));
    expect([tabs.seen, tabs.start]).to.eql([['a', 'a…', 'b'], start]);
  });

  it('is pending until an async action ends, and holds its writes until then', async () => {
    const { start, setTab, seen } = await mountTabs();
    const gate = deferred();
    await act(() => start(async () => (setTab('b'), gate.promise)));
    const during = [...seen];
    await act(gate.resolve);
    expect([during, seen]).to.eql([
      ['a', 'a…'],
      ['a', 'a…', 'b'],
    ]);
  });

  it('takes a write after an await as urgent, unless it is wrapped again', async () => {
    const { start, setTab, seen } = await mountTabs();
    const gate = deferred();
    await act(() =>
      start(async () => {
        await gate.promise;
        setTab('urgent');
        startTransition(() => setTab('wrapped'));
      }),
    );
    await act(gate.resolve);
    expect(seen).to.eql(['a', 'a…', 'urgent…', 'wrapped']);
  });

  it('stays pending until the last of overlapping actions has ended', async () => {
    const { start, seen } = await mountTabs();
    const gates = [deferred(), deferred()];
    for (const gate of gates) await act(() => start(() => gate.promise));
    await act(gates[1].resolve);
    const between = seen.at(-1);
    await act(gates[0].resolve);
    expect([between, seen.at(-1)]).to.eql(['a…', 'a']);
  });

  it('shows pending at once when started inside another transition', async () => {
    const { start, setTab, seen } = await mountTabs();
    await act(() => startTransition(() => start(() => setTab('b'))));
    expect(seen).to.eql(['a', 'a…', 'b']);
  });

  const failures = { throws: () => JSON.parse('{'), rejects: async () => JSON.parse('{') };
  for (const [how, action] of Object.entries(failures)) {
    it(`gives the error of an action that ${how} to the nearest boundary`, async () => {
      let start;
      const page = await show(
        errorBoundary(
          (error) => error.name,
          hookScope(() => void ([, start] = useTransition())),
        ),
      );
      await act(() => start(action));
      expect(textOf(page)).to.equal('SyntaxError');
    });

    it(`reports an action that ${how} without a boundary, and stops pending`, async () => {
      const errors = captureErrors();
      const { start, seen } = await mountTabs();
      await act(() => start(action));
      expect([errors.length, seen]).to.eql([1, ['a', 'a…', 'a']]);
    });
  }

  it('shows the outcome on return, if it ended while the element was removed', async () => {
    const { element, start, setTab, seen } = await mountTabs();
    const parent = element.parentNode;
    await act(() => (start(() => setTab('b')), element.remove()));
    await act(() => parent.append(element));
    expect(seen).to.eql(['a', 'b']);
  });

  it('runs in a HookTester', async () => {
    const tester = new HookTester(() => [useTransition(), useState('a')]);
    const [[, start], [, setTab]] = tester.value;
    await act(() => start(() => setTab('b')));
    expect(tester.valueHistory.map(([[isPending], [tab]]) => [isPending, tab])).to.eql([
      [false, 'a'],
      [true, 'a'],
      [false, 'b'],
    ]);
  });
});
