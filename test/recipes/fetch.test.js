import { expect } from '@open-wc/testing';
import { useFetch } from 'hook-element/recipes';
import { mountHook, putBack, replace, testHook, until } from './helpers.js';

describe('useFetch', () => {
  /** The real requests of this test. */
  let requests;
  beforeEach(() => {
    const realFetch = fetch;
    requests = [];
    const value = (url, init) => {
      const response = realFetch(url, init);
      requests.push({ signal: init.signal, ended: response.catch(() => {}) });
      return response;
    };
    replace(window, 'fetch', { value });
  });

  async function outcomeOf(tester) {
    await until(() => tester.value[0].result);
    return tester.value[0];
  }
  const statusesOf = (tester) => tester.valueHistory.map(([phase]) => phase.status);

  it('runs, and then gives the JSON', async () => {
    const tester = testHook(useFetch, '/api/echo?name=ada');
    expect((await outcomeOf(tester)).value.query).to.eql({ name: 'ada' });
    expect(statusesOf(tester)).to.eql(['running', 'success']);
  });

  it('fails with the status and the response when that is not ok', async () => {
    const { error } = await outcomeOf(testHook(useFetch, '/api/echo?status=404'));
    expect(error).to.be.an('error').with.property('status', 404);
    expect(error.message).to.include('404').and.include('/api/echo');
    expect((await error.response.json()).method).to.equal('GET');
  });

  it('gives undefined for a 204 and for a HEAD', async () => {
    const testers = [() => useFetch('/api/empty'), () => useFetch('/api/echo', { method: 'HEAD' })];
    for (const hook of testers) {
      expect(await outcomeOf(testHook(hook))).to.include({ status: 'success', value: undefined });
    }
  });

  it('fails for broken JSON, and for an init that fetch refuses', async () => {
    expect((await outcomeOf(testHook(useFetch, '/api/broken'))).error.name).to.equal('SyntaxError');
    const tester = testHook(() => useFetch('/api/echo', { headers: { 'a b': 'c' } }));
    expect((await outcomeOf(tester)).error.name).to.equal('TypeError');
  });

  it('never lets a slow response overwrite a newer one', async () => {
    const tester = testHook(useFetch, '/api/echo?name=slow&delay=300');
    tester.update('/api/echo?name=fast');
    await outcomeOf(tester);
    await requests[0].ended;
    expect(requests.map(({ signal }) => signal.aborted)).to.eql([true, false]);
    expect(tester.value[0].value.query.name).to.equal('fast');
    expect(statusesOf(tester)).to.eql(['running', 'running', 'success']);
  });

  it('does not show an old result beside a new URL', async () => {
    const tester = testHook(useFetch, '/api/echo?name=old');
    await outcomeOf(tester);
    tester.update('/api/echo?name=new');
    expect(statusesOf(tester)).to.eql(['running', 'success', 'running']);
    expect(tester.value[0].latest.query.name).to.equal('old');
  });

  it('skips null and undefined, and aborts what was running', async () => {
    const tester = testHook(useFetch, null);
    tester.value[1]();
    tester.update(undefined);
    expect(requests).to.have.length(0);
    tester.update('/api/echo?delay=300');
    tester.update(null);
    await requests[0].ended;
    expect(requests[0].signal.aborted).to.equal(true);
    expect(statusesOf(tester)).to.eql(['pending', 'pending', 'pending', 'running', 'pending']);
  });

  it('fetches again on refetch, which is stable', async () => {
    const tester = testHook(useFetch, '/api/echo');
    await outcomeOf(tester);
    tester.value[1](new Event('click'));
    await outcomeOf(tester);
    expect(statusesOf(tester)).to.eql(['running', 'success', 'running', 'success']);
    expect(new Set(tester.valueHistory.map(([, refetch]) => refetch)).size).to.equal(1);
  });

  function formDataOf(...entry) {
    const data = new FormData();
    data.append(...entry);
    return data;
  }
  const post = (body) => ({ method: 'POST', body });
  const inits = {
    'plain headers': (word) => ({ headers: { 'x-word': word } }),
    'a list of headers': (word) => ({ headers: [['x-word', word]] }),
    Headers: (word) => ({ headers: new Headers({ 'x-word': word }) }),
    text: post,
    URLSearchParams: (word) => post(new URLSearchParams({ word })),
    FormData: (word) => post(formDataOf('word', word)),
    'a file in FormData': (word) => post(formDataOf('file', new Blob([word]), 'word.txt')),
    'a Blob': (word) => post(new Blob([word])),
    bytes: (word) => post(new TextEncoder().encode(word)),
    'an ArrayBuffer': (word) => post(new TextEncoder().encode(word).buffer),
    'a signal': (word) => ({ ...post(word), signal: new AbortController().signal }),
  };
  for (const [name, initOf] of Object.entries(inits)) {
    it(`sends an inline init with ${name} once, and again when its content changes`, async () => {
      const url = () => new URL('/api/echo', location.href);
      const tester = testHook((word) => useFetch(url(), initOf(word)), 'apple');
      expect(JSON.stringify((await outcomeOf(tester)).value)).to.include('apple');
      tester.update('apple');
      expect(requests).to.have.length(1);
      tester.update('banana');
      expect(JSON.stringify((await outcomeOf(tester)).value)).to.include('banana');
      expect(requests).to.have.length(2);
    });
  }

  it("obeys the caller's own signal", async () => {
    const controller = new AbortController();
    const tester = testHook(() => useFetch('/api/echo?delay=300', { signal: controller.signal }));
    controller.abort();
    expect((await outcomeOf(tester)).error.name).to.equal('AbortError');
  });

  it('aborts on removal and starts again on return, but keeps a finished result', async () => {
    const element = await mountHook(useFetch, null);
    element.input = '/api/echo?delay=300';
    await element.updateComplete;
    element.remove();
    expect(requests[0].signal.aborted).to.equal(true);
    await putBack(element);
    await until(() => element.result[0].isSuccess);
    element.remove();
    await putBack(element);
    expect([element.result[0].status, requests.length]).to.eql(['success', 2]);
  });
});
