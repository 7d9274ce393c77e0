import { expect, waitUntil } from '@open-wc/testing';
import {
  flushSync,
  hookScope,
  html,
  nothing,
  once,
  preserved,
  useAsync,
  useAsyncPerform,
  useLayoutEffect,
} from 'hook-element';
import { HookTester, settled } from 'hook-element/testing';
import { captureErrors } from '../support/capture.js';
import { mount, textOf } from '../support/elements.js';
import { deferred } from '../support/promises.js';
import { act, show } from '../support/show.js';

const properties = { query: { type: String, default: 'a' } };

/** An element whose `useAsync` depends on `query`. The test ends each of its `runs`. */
async function mountLoader() {
  const loader = { runs: [], seen: [] };
  loader.element = await mount({ properties }, ({ query }) => {
    loader.phase = useAsync(
      ({ signal }) => {
        loader.runs.push({ ...deferred(), signal });
        return loader.runs.at(-1).promise;
      },
      [query],
    );
    loader.seen.push(`${query} ${loader.phase.value ?? loader.phase.status}`);
  });
  return loader;
}

async function mountPerformer() {
  const performer = { runs: [], seen: [] };
  performer.element = await mount({ properties }, ({ query }) => {
    [performer.phase, performer.perform] = useAsyncPerform(({ signal }, ...args) => {
      performer.runs.push({ ...deferred(), signal, args, query });
      return performer.runs.at(-1).promise;
    });
    performer.seen.push(performer.phase.value ?? performer.phase.status);
  });
  return performer;
}

async function removeAndReturn(element) {
  const parent = element.parentNode;
  await act(() => element.remove());
  await act(() => parent.append(element));
}

const expectAborted = (phase) =>
  expect([phase.status, phase.error.name]).to.eql(['failure', 'AbortError']);

describe('useAsync', () => {
  it('reads running in the render that starts it, so no result stands beside other inputs', async () => {
    const { element, runs, seen } = await mountLoader();
    await act(() => runs[0].resolve('A'));
    await act(() => (element.query = 'b'));
    await act(() => runs[1].resolve('B'));
    expect(seen).to.eql(['a running', 'a A', 'b running', 'b B']);
  });

  it('starts after the commit, and not again for the same strategy', async () => {
    const log = [];
    const element = await mount((host) => {
      useAsync(async () => log.push(`start with ${textOf(host)}`), preserved({ page: 1 }));
      return 'DOM';
    });
    await act(() => element.requestUpdate());
    expect(log).to.eql(['start with DOM']);
  });

  it('does not start for a render that throws, or an element that leaves first', async () => {
    const errors = captureErrors();
    let starts = 0;
    await mount(() => {
      useAsync(async () => starts++, once);
      throw new Error('body');
    });
    await mount((host) => {
      useAsync(async () => starts++, once);
      useLayoutEffect(() => host.remove());
    });
    expect([starts, errors.length]).to.eql([0, 1]);
  });

  it('aborts and ignores an earlier start, however that ends', async () => {
    const { element, runs, seen } = await mountLoader();
    await act(() => (element.query = 'b'));
    await act(() => (element.query = 'c'));
    expect(runs.map((run) => run.signal.aborted)).to.eql([true, true, false]);
    await act(() => runs[0].reject(new Error('old')));
    await act(() => runs[2].resolve('C'));
    await act(() => runs[1].resolve('B'));
    expect(seen).to.eql(['a running', 'b running', 'c running', 'c C']);
  });

  it('ignores an old result that arrives between the commit and the new start', async () => {
    const { element, runs, seen } = await mountLoader();
    flushSync(() => (element.query = 'b'));
    await act(() => runs[0].resolve('A'));
    expect(seen).to.eql(['a running', 'b running']);
  });

  it('keeps latest through reloads and failures', async () => {
    const loader = await mountLoader();
    const read = () => ['status', 'value', 'latest', 'error'].map((name) => loader.phase[name]);
    await act(() => loader.runs[0].resolve('A'));
    await act(() => (loader.element.query = 'b'));
    expect(read()).to.eql(['running', undefined, 'A', undefined]);
    await act(() => loader.runs[1].reject('broken'));
    expect(read()).to.eql(['failure', undefined, 'A', 'broken']);
    await act(() => (loader.element.query = 'c'));
    expect(read()).to.eql(['running', undefined, 'A', undefined]);
  });

  it('turns a synchronous throw into a failure', () => {
    const tester = new HookTester(() => useAsync(() => JSON.parse('{'), once));
    expect(tester.value.error).to.be.instanceOf(SyntaxError);
  });

  it('keeps one phase object while nothing changes', async () => {
    const loader = await mountLoader();
    const { phase } = loader;
    await act(() => loader.element.requestUpdate());
    expect(loader.phase).to.equal(phase);
  });

  for (const [ending, shown] of [
    ['resolve', 'a done'],
    ['reject', 'a failure'],
  ]) {
    it(`keeps its result after removal and return, if it got to ${ending}`, async () => {
      const { element, runs, seen } = await mountLoader();
      await act(() => runs[0][ending]('done'));
      await removeAndReturn(element);
      expect([runs.length, seen]).to.eql([1, ['a running', shown, shown]]);
    });
  }

  it('is aborted by removal, and starts again on return', async () => {
    const { element, runs, seen } = await mountLoader();
    const parent = element.parentNode;
    element.remove();
    expect(runs[0].signal.aborted).to.equal(true);
    await act(() => runs[0].resolve('stale'));
    await act(() => parent.append(element));
    await act(() => runs[1].resolve('fresh'));
    expect(seen).to.eql(['a running', 'a running', 'a fresh']);
  });

  it('loads for inputs that changed just before or during a removal', async () => {
    const { element, runs, seen } = await mountLoader();
    const parent = element.parentNode;
    await act(() => runs[0].resolve('A'));
    flushSync(() => (element.query = 'b'));
    await removeAndReturn(element);
    await act(() => runs[1].resolve('B'));
    element.remove();
    element.query = 'c';
    await act(() => parent.append(element));
    expect([runs.length, seen.slice(-3)]).to.eql([3, ['b running', 'b B', 'c running']]);
  });

  it('goes on through a move', async () => {
    const { element, runs } = await mountLoader();
    await act(() => element.parentNode.append(element));
    expect(runs.map((run) => run.signal.aborted)).to.eql([false]);
  });

  it('is aborted with its view', async () => {
    const signals = [];
    const page = await show(
      hookScope(
        () => useAsync(({ signal }) => (signals.push(signal), deferred().promise), once).status,
      ),
    );
    expect(textOf(page)).to.equal('running');
    await show(nothing, page);
    expect(signals.map((signal) => signal.aborted)).to.eql([true]);
  });

  it('requires a strategy', () => {
    for (const strategy of [undefined, null]) {
      expect(() => new HookTester(() => useAsync(async () => 1, strategy))).to.throw(
        /useAsync.*strategy.*once/,
      );
    }
  });

  it('requires a function, and not its promise', () => {
    expect(() => new HookTester(() => useAsync(Promise.resolve(), once))).to.throw(
      /useAsync.*function/,
    );
    expect(() => new HookTester(() => useAsyncPerform(Promise.resolve()))).to.throw(
      /useAsyncPerform.*function/,
    );
  });

  it('aborts a real request that is superseded, and shows the failure of another', async () => {
    const requests = [];
    const url = { type: String, default: '/api/echo?name=slow&delay=3000' };
    const element = await mount({ properties: { url } }, ({ url }) => {
      const phase = useAsync(
        async ({ signal }) => {
          requests.push(fetch(url, { signal }));
          return (await requests.at(-1)).json();
        },
        [url],
      );
      return html`${phase.match({ running: () => 'loading', success: ({ query }) => query.name, failure: (error) => error.name })}`;
    });
    expect(textOf(element)).to.equal('loading');
    element.url = '/api/echo?name=quick';
    await waitUntil(() => textOf(element) === 'quick', 'no answer', { timeout: 5000 });
    expect(await requests[0].catch((error) => error.name)).to.equal('AbortError');
    element.url = '/api/broken';
    await waitUntil(() => textOf(element) === 'SyntaxError', 'no failure', { timeout: 5000 });
  });
});

describe('useAsyncPerform', () => {
  it('is pending until performed, and resolves to the phase that it shows', async () => {
    const performer = await mountPerformer();
    const result = performer.perform(1, 2);
    await settled();
    await act(() => performer.runs[0].resolve('done'));
    expect([performer.runs[0].args, performer.seen]).to.eql([
      [1, 2],
      ['pending', 'running', 'done'],
    ]);
    expect(await result).to.equal(performer.phase);
  });

  it('is stable, and calls the latest closure', async () => {
    const performer = await mountPerformer();
    const { perform } = performer;
    await act(() => (performer.element.query = 'b'));
    perform();
    expect([performer.perform, performer.runs[0].query]).to.eql([perform, 'b']);
  });

  it('never rejects', async () => {
    const tester = new HookTester(() => useAsyncPerform((_, run) => run()));
    const [, perform] = tester.value;
    expect((await perform(() => Promise.reject('rejected'))).error).to.equal('rejected');
    expect((await perform(() => JSON.parse('{'))).error).to.be.instanceOf(SyntaxError);
    expect(tester.value[0].error).to.be.instanceOf(SyntaxError);
  });

  it('resolves a superseded call to an AbortError that the phase never shows', async () => {
    const { perform, runs, seen } = await mountPerformer();
    const [first, second] = [perform(), perform()];
    expectAborted(await first);
    await act(() => runs[0].reject(runs[0].signal.reason));
    await act(() => runs[1].resolve('second'));
    expect([(await second).value, runs[0].signal.aborted, seen]).to.eql([
      'second',
      true,
      ['pending', 'running', 'second'],
    ]);
  });

  it('lets a call from an abort listener win, as the latest', async () => {
    const { perform, runs, seen } = await mountPerformer();
    perform('first');
    runs[0].signal.addEventListener('abort', () => perform('third'));
    expectAborted(await perform('second'));
    await act(() => runs[1].resolve('done'));
    expect([runs.flatMap((run) => run.args), seen.at(-1)]).to.eql([['first', 'third'], 'done']);
  });

  it('is interrupted by removal, does nothing while removed, and returns as pending', async () => {
    const { element, perform, runs, seen } = await mountPerformer();
    const parent = element.parentNode;
    const interrupted = perform();
    await settled();
    element.remove();
    expectAborted(await interrupted);
    expectAborted(await perform());
    await act(() => runs[0].resolve('late'));
    await act(() => parent.append(element));
    expect([runs.map((run) => run.signal.aborted), seen]).to.eql([
      [true],
      ['pending', 'running', 'pending'],
    ]);
  });

  it('keeps a finished result after removal and return', async () => {
    const { element, perform, runs, seen } = await mountPerformer();
    perform();
    await act(() => runs[0].resolve('done'));
    await removeAndReturn(element);
    expect(seen.slice(-2)).to.eql(['done', 'done']);
  });

  it('posts with a real fetch', async () => {
    const post = async ({ signal }, body) =>
      (await fetch('/api/echo', { method: 'POST', body, signal })).json();
    const tester = new HookTester(() => useAsyncPerform(post));
    await tester.value[1]('hello');
    expect(tester.value[0].value).to.include({ method: 'POST', body: 'hello' });
  });
});
