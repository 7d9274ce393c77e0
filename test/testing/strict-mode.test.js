import { expect } from '@open-wc/testing';
import * as library from 'hook-element';
import { usePrevious, useUpdateEffect } from 'hook-element/recipes';
import { HookTester, inspect, strictMode } from 'hook-element/testing';
import { isDevelopment } from '../support/build.js';
import { captureErrors, captureWarnings } from '../support/capture.js';
import { mount, textOf } from '../support/elements.js';
import { act } from '../support/show.js';

const { hookScope, html, once, useEffect, useLayoutEffect, useMemo, useReducer, useState } =
  library;

describe('strictMode', () => {
  let log;
  const logged = (name, result) => (log.push(name), result);
  const effect = (name) => () => logged(`+${name}`, () => log.push(`-${name}`));

  beforeEach(() => {
    log = [];
    strictMode();
  });
  afterEach(() => strictMode(false));

  if (!isDevelopment) {
    it('does nothing in production', async () => {
      await mount(() => logged('body', useEffect(effect('a'), once)));
      expect(log).to.deep.equal(['body', '+a']);
    });
    return;
  }

  it('runs bodies, initializers and memos twice, and counts one render', async () => {
    const element = await mount(() => {
      log.push('body');
      useState(() => logged('state'));
      useReducer(String, 0, () => logged('init'));
      useMemo(() => logged('memo'), once);
      return hookScope(() => logged('view'));
    });
    expect(log.join(' ')).to.equal('body state state init init memo memo body view view');
    expect(inspect(element).renders).to.equal(1);
  });

  it('runs reducers and updaters twice, and applies them once', async () => {
    let add, setCount;
    const element = await mount(() => {
      const [sum, dispatch] = useReducer((sum, step) => logged('reducer', sum + step), 0);
      const [count, set] = useState(0);
      [add, setCount] = [dispatch, set];
      return `${sum} ${count}`;
    });
    await act(() => (setCount((count) => logged('updater', count + 1)), add(5)));
    expect(log.join(' ')).to.equal('updater updater reducer reducer');
    expect(textOf(element)).to.equal('5 1');
  });

  it('does not call a function that is a value', async () => {
    await mount(() => {
      library.useCallback(() => log.push('callback'), once);
      library.useRef(() => log.push('ref'));
      useReducer(String, () => log.push('state'));
    });
    expect(log).to.deep.equal([]);
  });

  it('sets up, cleans up and sets up each effect at the start, and only then', async () => {
    const element = await mount(() => {
      useLayoutEffect(effect('layout'), once);
      useEffect(effect('a'));
      useEffect(effect('b'), once);
    });
    const start = '+layout -layout +layout +a +b -a -b +a +b';
    expect(log.splice(0).join(' ')).to.equal(start);
    await act(() => element.requestUpdate());
    expect(log.splice(0).join(' ')).to.equal('-a +a');

    const parent = element.parentNode;
    element.remove();
    expect(log.splice(0).join(' ')).to.equal('-layout -a -b');
    await act(() => parent.append(element));
    expect(log.join(' ')).to.equal(start);
  });

  it('applies to the scopes that start while it is on, for their life', async () => {
    const strict = await mount(() => logged('strict'));
    strictMode(false);
    const plain = await mount(() => logged('plain'));
    await act(() => strict.requestUpdate());
    strictMode();
    await act(() => plain.requestUpdate());
    expect(log.join(' ')).to.equal('strict strict plain strict strict plain');
  });

  it('starts async work twice, and aborts the first', async () => {
    const signals = [];
    const element = await mount(
      () => library.useAsync(async ({ signal }) => signals.push(signal), once).value,
    );
    expect(signals.map((signal) => signal.aborted)).to.deep.equal([true, false]);
    expect(textOf(element)).to.equal('2');
  });

  it('does not repeat an effect that threw, or whose element is gone', async () => {
    const errors = captureErrors();
    await mount((host) => {
      useEffect(() => log.push('threw').nothing(), once);
      useEffect(() => void (log.push('removed'), host.remove()), once);
    });
    await mount(() => useEffect(() => log.push('alone').nothing(), once));
    expect(log).to.deep.equal(['threw', 'removed', 'alone']);
    expect(errors).to.have.length(2);
  });

  it('leaves correct code as it was, with no warning', async () => {
    const warnings = captureWarnings();
    const promise = Promise.resolve('loaded');
    const element = await mount({ properties: { step: Number } }, ({ step = 0 }) => {
      useUpdateEffect(() => void log.push(`update ${step}`), [step]);
      library.useHook({
        deferred: true,
        updateStrategy: once,
        updateState: () => log.push('primitive'),
      });
      const late = library.suspense('…', () => library.use(promise));
      return html`${usePrevious(step)} ${step} ${late}`;
    });
    await act(() => (element.step = 1));
    expect(textOf(element)).to.equal('0 1 loaded');
    expect(log).to.deep.equal(['primitive', 'update 1']);
    expect(warnings).to.deep.equal([]);
  });

  it('applies to a HookTester, whose history has one value for a render', () => {
    const tester = new HookTester(() => logged('body', useEffect(effect('a'), once)));
    tester.dispose();
    expect(log.join(' ')).to.equal('body body +a -a +a -a');
    expect(tester.valueHistory).to.have.length(1);
  });
});
