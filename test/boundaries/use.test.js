import { expect } from '@open-wc/testing';
import {
  createContext,
  errorBoundary,
  html,
  provide,
  suspense,
  use,
  useEffect,
  useMemo,
  useState,
} from 'hook-element';
import { HookTester } from 'hook-element/testing';
import { captureErrors } from '../support/capture.js';
import { container, mount, textOf } from '../support/elements.js';
import { deferred } from '../support/promises.js';
import { act, create, show } from '../support/show.js';

describe('use of a promise', () => {
  it('suspends until it has the value, and reads it at once from then on', async () => {
    const gate = deferred();
    const page = await show(suspense('waiting', () => use(gate.promise)));
    expect(textOf(page)).to.equal('waiting');
    await act(() => gate.resolve('value'));
    expect([textOf(page), new HookTester(() => use(gate.promise)).value]).to.eql([
      'value',
      'value',
    ]);
  });

  it('throws a rejection to the nearest boundary', async () => {
    const gate = deferred();
    const page = await show(
      errorBoundary(
        String,
        suspense('waiting', () => use(gate.promise)),
      ),
    );
    await act(() => gate.reject('refused'));
    expect(textOf(page)).to.equal('refused');
  });

  it('takes any thenable, and trusts the status that React’s libraries put on one', async () => {
    const page = await show(
      suspense('waiting', () => use(useMemo(() => ({ then: (resolve) => resolve('plain') }), []))),
    );
    expect(textOf(page)).to.equal('plain');
    expect(new HookTester(() => use({ then() {}, status: 'fulfilled', value: 1 })).value).to.equal(
      1,
    );
    expect(
      () =>
        new HookTester(() => use({ then() {}, status: 'rejected', reason: new Error('known') })),
    ).to.throw('known');
  });

  it('may be called in a condition or a loop, before other hooks', async () => {
    const element = create(
      { properties: { promises: { type: Array, default: () => [] } } },
      ({ promises }) => {
        const values = promises.map((promise) => use(promise));
        return `${useState('state').value} ${values.join('')}`;
      },
    );
    const page = await show(suspense('waiting', element));
    await act(
      () =>
        (element.promises = Array.from({ length: 15 }, (_, at) => ({
          then: (resolve) => resolve(at % 10),
        }))),
    );
    expect(textOf(page)).to.equal('state 012345678901234');
  });

  it('keeps the state of a first render that suspends, and runs none of its effects', async () => {
    const [gate, log] = [deferred(), []];
    await show(
      suspense('waiting', () => {
        useState(() => log.push('state'));
        useEffect(() => void log.push('effect'), []);
        use(gate.promise);
        useEffect(() => void log.push('later effect'), []);
      }),
    );
    expect(log).to.eql(['state']);
    await act(gate.resolve);
    expect(log).to.eql(['state', 'effect', 'later effect']);
  });

  it('follows the latest promise, and ignores how an earlier one ends', async () => {
    const gates = [deferred(), deferred(), deferred()];
    let renders = 0;
    const element = create(
      { properties: { at: { type: Number, default: 0 } } },
      ({ at }) => (renders++, use(gates[at].promise)),
    );
    const page = await show(suspense('waiting', element));
    for (const at of [1, 2]) await act(() => (element.at = at));
    await act(() => gates[0].reject(new Error('old')));
    expect(textOf(page)).to.equal('waiting');
    await act(() => gates[2].resolve('latest'));
    await act(() => gates[1].resolve('old'));
    expect([textOf(page), renders]).to.eql(['latest', 4]);
  });

  it('names the missing suspense, and still renders when the value comes', async () => {
    const errors = captureErrors();
    const gate = deferred();
    const element = await mount(() => use(gate.promise));
    expect(errors[0].message)
      .to.contain(element.localName)
      .and.match(/use.*suspense/);
    await act(() => gate.resolve('value'));
    expect([textOf(element), errors.length]).to.eql(['value', 1]);
  });

  it('names a promise that is made anew in every render', async () => {
    for (const make of [async () => 1, () => Promise.reject(new Error('unheard'))]) {
      const page = await show(
        errorBoundary(
          (error) => error.message,
          suspense('waiting', () => use(make())),
        ),
      );
      expect(textOf(page)).to.match(/new promise.*useMemo/);
    }
  });

  it('throws outside a body', () => {
    expect(() => use(Promise.resolve())).to.throw(/use .*outside/);
  });
});

describe('use of a context', () => {
  it('follows it only while a render reads it', async () => {
    const Theme = createContext('default');
    const page = container();
    const theme = provide(page, Theme, 'a');
    const seen = [];
    const element = create({ properties: { off: Boolean } }, ({ off }) => {
      seen.push(off ? 'off' : use(Theme));
      return html`${useState(0).value}`;
    });
    await show(element, page);
    await act(() => (theme.value = 'b'));
    await act(() => (element.off = true));
    await act(() => (theme.value = 'c'));
    await act(() => (element.off = false));
    await act(() => theme.dispose());
    expect(seen).to.eql(['a', 'b', 'off', 'c', 'default']);
  });

  it('refuses undefined', () => {
    expect(() => new HookTester(() => use(undefined))).to.throw(TypeError, /undefined/);
  });
});
