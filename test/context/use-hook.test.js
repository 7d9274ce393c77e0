import { expect } from '@open-wc/testing';
import {
  createContext,
  hookScope,
  provide,
  useEffect,
  useHook,
  useLayoutEffect,
  useRef,
} from 'hook-element';
import { HookTester, settled } from 'hook-element/testing';
import { captureErrors } from '../support/capture.js';
import { container, mount, textOf } from '../support/elements.js';
import { probeHook } from '../support/probe.js';

let log;
beforeEach(() => (log = []));

const useCoordinator = (definition) =>
  useHook({ value: (coordinator) => coordinator, ...definition });

describe('useHook', () => {
  it('needs no member at all', async () => {
    const probe = await probeHook(() => [useHook({}), useHook({ deferred: true })]);
    probe.element.remove();
    expect(probe.values).to.eql([[undefined, undefined]]);
  });

  it('makes its state once, and updates it during the call, before value', async () => {
    const probe = await probeHook(() =>
      useHook({
        makeState: (previous) => (log.push(previous), 10),
        updateState: (coordinator) => coordinator.state++,
        value: ({ state }) => state,
      }),
    );
    await probe.update();
    expect([probe.values, log]).to.eql([[11, 12], [undefined]]);
  });

  it('updates with the passive effects when deferred, as its strategy says', async () => {
    const probe = await probeHook((key) => {
      useEffect(() => void log.push('before'), []);
      useHook({ deferred: true, updateStrategy: [key], updateState: () => log.push(key) });
      useEffect(() => void log.push('after'), []);
      useLayoutEffect(() => void log.push('layout'), []);
    }, 'a');
    for (const key of ['a', 'b']) await probe.update(key);
    expect(log).to.eql(['layout', 'before', 'a', 'after', 'b']);
  });

  it('does not take what a deferred updateState returns for a cleanup', async () => {
    const updateState = () => () => log.push('called');
    const probe = await probeHook(() => useHook({ deferred: true, updateState }));
    probe.element.remove();
    expect(log).to.eql([]);
  });

  it('renders again for updateView', async () => {
    const element = await mount(
      (host) => (host.coordinator = useCoordinator({ makeState: () => 0 })).state,
    );
    element.coordinator.state = 1;
    element.coordinator.updateView();
    await settled();
    expect(textOf(element)).to.equal('1');
  });

  for (const [deferred, values] of [
    [false, [1]],
    [true, [0, 1]],
  ]) {
    it(`shows the work of an updateState that calls updateView, with deferred: ${deferred}`, async () => {
      const probe = await probeHook(() =>
        useHook({
          deferred,
          updateStrategy: [],
          makeState: () => 0,
          updateState: (coordinator) => (coordinator.state++, coordinator.updateView()),
          value: ({ state }) => state,
        }),
      );
      expect(probe.values).to.eql(values);
    });

    it(`is disposed on removal and made from the disposed state on return, with deferred: ${deferred}`, async () => {
      const probe = await probeHook(() =>
        useHook({
          deferred,
          updateStrategy: [],
          makeState: (previous = 0) => previous + 1,
          updateState: ({ state }) => log.push(`update ${state}`),
          dispose: (state) => log.push(`dispose ${state}`),
        }),
      );
      container().append(probe.element);
      probe.element.remove();
      expect(log).to.eql(['update 1', 'dispose 1']);
      // A stay that ends before it renders has no state to dispose.
      container().appendChild(probe.element).remove();
      container().append(probe.element);
      await settled();
      expect(log.slice(2)).to.eql(['update 2']);
    });
  }

  it('disposes through the latest definition', async () => {
    const probe = await probeHook((key) => useHook({ dispose: () => log.push(key) }), 'first');
    await probe.update('last');
    probe.element.remove();
    expect(log).to.eql(['last']);
  });

  it('disposes a state that was made by a render that threw', async () => {
    captureErrors();
    const element = await mount(() => {
      useHook({ makeState: () => 'made', dispose: (state) => log.push(state) });
      throw new Error('body');
    });
    element.remove();
    expect(log).to.eql(['made']);
  });

  it('tries an updateState again that threw', async () => {
    const errors = captureErrors();
    const probe = await probeHook(
      (text) => useHook({ updateStrategy: [], updateState: () => log.push(JSON.parse(text)) }),
      '{',
    );
    await probe.update('1');
    expect([log, errors.length]).to.eql([[1], 1]);
  });

  it('ignores updateView once it is disposed', async () => {
    let coordinator;
    const options = { disableHooksRulesAssertion: true, properties: { isOff: Boolean } };
    const element = await mount(options, ({ isOff }) => {
      log.push('body');
      if (isOff) useRef();
      else coordinator = useCoordinator();
    });
    element.isOff = true;
    await settled();
    coordinator.updateView();
    await settled();
    expect(log).to.have.length(2);
  });

  it('has the element as its host, in an inline scope too, and none in a tester', async () => {
    const useHostLog = () => void log.push(useCoordinator().host?.localName);
    const { localName } = await mount(() => (useHostLog(), hookScope(useHostLog)));
    new HookTester(useHostLog).dispose();
    expect(log).to.eql([localName, localName, undefined]);
  });

  it('reads a context, and renders again when it changes', async () => {
    const Theme = createContext('default');
    const element = await mount(() => useHook({ value: ({ context }) => context(Theme) }));
    expect(textOf(element)).to.equal('default');
    const provider = provide(element.parentNode, Theme, 'first');
    await settled();
    provider.value = 'second';
    await settled();
    expect(textOf(element)).to.equal('second');
  });

  it('reads a context from a deferred updateState', async () => {
    const Theme = createContext('default');
    const updateState = ({ context }) => log.push(context(Theme));
    await mount(() => Theme.Provider('dark', () => useHook({ deferred: true, updateState })));
    expect(log).to.eql(['dark']);
  });

  it('takes a class instance, whose methods keep their this', async () => {
    class Scaled {
      #factor;
      constructor(factor) {
        this.#factor = factor;
        this.updateStrategy = [factor];
      }
      makeState() {
        return this.#factor;
      }
      updateState(coordinator) {
        coordinator.state *= this.#factor;
      }
      value({ state }) {
        return state + this.#factor;
      }
      dispose(state) {
        log.push(state, this.#factor);
      }
    }
    const probe = await probeHook((factor) => useHook(new Scaled(factor)), 2);
    for (const factor of [2, 3]) await probe.update(factor);
    probe.element.remove();
    expect([probe.values, log]).to.eql([
      [6, 6, 15],
      [12, 3],
    ]);
  });

  it('takes two classes for two kinds of hook', async () => {
    const errors = captureErrors();
    const probe = await probeHook((Class) => useHook(new Class()), class Timer {});
    await probe.update(class Socket {});
    expect(errors[0].message).to.include('Timer').and.include('Socket');
  });

  it('asks for a definition that is none', () => {
    for (const definition of [undefined, null, () => 1, class Timer {}]) {
      expect(() => new HookTester(() => useHook(definition))).to.throw(/useHook.*object/);
    }
  });
});
