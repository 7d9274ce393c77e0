import { expect } from '@open-wc/testing';
import {
  errorBoundary,
  flushSync,
  hookView,
  useEffect,
  useLayoutEffect,
  useSyncExternalStore,
} from 'hook-element';
import { HookTester } from 'hook-element/testing';
import { createStore } from 'zustand/vanilla';
import { captureErrors } from '../support/capture.js';
import { container, mount, textOf } from '../support/elements.js';
import { act, create, show } from '../support/show.js';

const useStore = (store, select = (state) => state) =>
  useSyncExternalStore(store.subscribe, () => select(store.getState()));

describe('useSyncExternalStore with zustand', () => {
  it('renders once for a batch of changes, and only if its selection changed', async () => {
    const store = createStore(() => ({ count: 0, other: 0 }));
    const seen = [];
    await mount(() => void seen.push(useStore(store, (state) => state.count)));
    await act(() => [1, 2].forEach((count) => store.setState({ count })));
    await act(() => store.setState({ other: 1 }));
    expect(seen).to.eql([0, 2]);
  });

  it('shows a change from a layout effect before the paint', () => {
    const store = createStore(() => 'old');
    const element = create(() => {
      useLayoutEffect(() => store.setState('new'), []);
      return useStore(store);
    });
    flushSync(() => container().append(element));
    expect(textOf(element)).to.equal('new');
  });

  it('loses no change between the render and the subscription', async () => {
    const store = createStore(() => 'old');
    const element = await mount(() => {
      useEffect(() => store.setState('new'), []);
      return useStore(store);
    });
    expect(textOf(element)).to.equal('new');
  });

  it('follows a new getSnapshot without subscribing again, and a new subscribe', () => {
    const log = [];
    const [first, second] = ['first', 'second'].map((name) => {
      const store = createStore(() => ({ a: `${name} a`, b: `${name} b` }));
      const subscribe = (listener) => {
        const stop = store.subscribe(listener);
        log.push(`+${name}`);
        return () => (stop(), log.push(`-${name}`));
      };
      return { ...store, subscribe };
    });
    const tester = new HookTester(([store, key]) => useStore(store, (state) => state[key]), {
      parameter: [first, 'a'],
    });
    tester.update([first, 'b']);
    first.setState({ b: 'changed' });
    tester.update([second, 'b']);
    tester.dispose();
    expect(tester.valueHistory).to.eql(['first a', 'first b', 'changed', 'second b']);
    expect(log).to.eql(['+first', '-first', '+second', '-second']);
  });

  it('catches up after removal and return', async () => {
    const store = createStore(() => 0);
    const element = await mount(() => useStore(store));
    const parent = element.parentNode;
    element.remove();
    store.setState(1);
    await act(() => parent.append(element));
    expect(textOf(element)).to.equal('1');
    await act(() => store.setState(2));
    expect(textOf(element)).to.equal('2');
  });

  it('raises no error for a row whose item is gone', async () => {
    const store = createStore(() => ({ items: [{ name: 'a' }, { name: 'b' }] }));
    const row = hookView((at) => useStore(store, ({ items }) => items[at].name));
    const element = await mount(() => useStore(store).items.map((_, at) => row(at)));
    await act(() => store.setState({ items: [{ name: 'c' }] }));
    expect(textOf(element)).to.equal('c');
  });

  it('gives the error of getSnapshot to a boundary, and not to the store’s writer', async () => {
    const store = createStore(() => '1');
    const page = await show(
      errorBoundary(
        (error) => error.name,
        () => useStore(store, JSON.parse),
      ),
    );
    await act(() => store.setState('{'));
    expect(textOf(page)).to.equal('SyntaxError');
  });

  it('renders again when the store goes back to what it was before getSnapshot threw', async () => {
    const errors = captureErrors();
    const store = createStore(() => '1');
    const element = await mount(
      { properties: { unit: String } },
      ({ unit }) => `${useStore(store, JSON.parse)} ${unit}`,
    );
    await act(() => ((element.unit = 'm'), store.setState('{')));
    await act(() => store.setState('1'));
    expect([textOf(element), errors.length]).to.eql(['1 m', 1]);
  });

  it('names an uncached getSnapshot', () => {
    const store = createStore(() => ({}));
    expect(() => new HookTester(() => useStore(store, (state) => ({ ...state })))).to.throw(
      /getSnapshot.*[Cc]ache/,
    );
  });

  it('takes NaN as a cached value, and never calls getServerSnapshot', () => {
    const store = createStore(() => NaN);
    expect(
      new HookTester(() => useSyncExternalStore(store.subscribe, store.getState, expect.fail))
        .valueHistory,
    ).to.eql([NaN]);
  });
});
