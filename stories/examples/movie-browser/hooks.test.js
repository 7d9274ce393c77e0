// How to test your own hooks: run them in a HookTester, and provide a substitute service.
import { expect, waitUntil } from '@open-wc/testing';
import { HookTester } from 'hook-element/testing';
import { Movies } from './movie-service.ts';
import { useMovieBrowser } from './use-movie-browser.ts';
import { usePoster } from './use-poster.ts';

/** Runs `hook` with a service that records each request, for the test to answer. */
function testWithService(hook, parameter) {
  const requests = [];
  const record = (subject, signal) =>
    new Promise((resolve, reject) => requests.push({ subject, signal, resolve, reject }));
  const service = { loadPage: record, loadPoster: record };
  const tester = new HookTester(hook, { parameter, context: [[Movies, service]] });
  testers.push(tester);
  return { tester, requests };
}

const testers = [];
afterEach(() => testers.splice(0).forEach((tester) => tester.dispose()));

describe('useMovieBrowser', () => {
  const pageOf = (page, ...ids) => ({ page, pageCount: 2, movies: ids.map((id) => ({ id })) });
  const idsOf = (tester) => tester.value.movies.map(({ id }) => id);
  const loaded = (tester) => waitUntil(() => !tester.value.isLoading);

  async function withFirstPage() {
    const { tester, requests } = testWithService(useMovieBrowser);
    requests[0].resolve(pageOf(1, 'a', 'b'));
    await loaded(tester);
    return { tester, requests };
  }

  it('is loading the first page from the start', () => {
    const { tester, requests } = testWithService(useMovieBrowser);
    expect(requests.map(({ subject }) => subject)).to.deep.equal([1]);
    expect(tester.valueHistory.every(({ isLoading }) => isLoading)).to.equal(true);
  });

  it('goes on from a first page that it is given', async () => {
    const { tester, requests } = testWithService(useMovieBrowser, pageOf(1, 'a'));
    expect([idsOf(tester), tester.value.isLoading, requests]).to.deep.equal([['a'], false, []]);

    tester.value.loadMore();
    requests[0].resolve(pageOf(2, 'b'));
    await loaded(tester);
    expect([idsOf(tester), requests[0].subject]).to.deep.equal([['a', 'b'], 2]);
  });

  it('keeps the list while the next page loads, and then adds to it', async () => {
    const { tester, requests } = await withFirstPage();
    tester.value.loadMore();
    expect(tester.value.isLoading).to.equal(true);
    expect(idsOf(tester)).to.deep.equal(['a', 'b']);

    requests[1].resolve(pageOf(2, 'c'));
    await loaded(tester);
    expect(idsOf(tester)).to.deep.equal(['a', 'b', 'c']);
  });

  it('asks for no page twice, and for none after the last', async () => {
    const { tester, requests } = await withFirstPage();
    tester.value.loadMore();
    tester.value.loadMore();
    requests[1].resolve(pageOf(2, 'c'));
    await loaded(tester);
    tester.value.loadMore();

    expect(tester.value.hasMore).to.equal(false);
    expect(requests.map(({ subject }) => subject)).to.deep.equal([1, 2]);
  });

  it('keeps the list after a failure, and retries the page that failed', async () => {
    const { tester, requests } = await withFirstPage();
    tester.value.loadMore();
    requests[1].reject(new Error('offline'));
    await loaded(tester);
    expect(tester.value.error.message).to.equal('offline');
    expect(idsOf(tester)).to.deep.equal(['a', 'b']);

    tester.value.loadMore();
    expect(requests[2].subject).to.equal(2);
    expect(tester.value.error).to.equal(undefined);
  });

  it('selects a movie, and lets it go', async () => {
    const { tester } = await withFirstPage();
    tester.value.select(tester.value.movies[1]);
    expect(tester.value.selected.id).to.equal('b');
    tester.value.select();
    expect(tester.value.selected).to.equal(undefined);
  });

  it('aborts its request on removal', () => {
    const { tester, requests } = testWithService(useMovieBrowser);
    tester.dispose();
    expect(requests[0].signal.aborted).to.equal(true);
  });
});

describe('usePoster', () => {
  const read = (url) =>
    fetch(url).then(
      (response) => response.text(),
      () => 'released',
    );

  it('gives an address for the image, and releases it on removal', async () => {
    const { tester, requests } = testWithService(usePoster, 'a');
    requests[0].resolve(new Blob(['poster a']));
    await waitUntil(() => tester.value.url);
    const { url } = tester.value;
    expect(await read(url)).to.equal('poster a');

    tester.dispose();
    expect(await read(url)).to.equal('released');
  });

  it('ignores a slow poster of the movie before', async () => {
    const { tester, requests } = testWithService(usePoster, 'a');
    tester.update('b');
    requests[1].resolve(new Blob(['poster b']));
    requests[0].resolve(new Blob(['poster a']));
    await waitUntil(() => tester.value.url);
    expect(await read(tester.value.url)).to.equal('poster b');
  });

  it('says when there is no poster', async () => {
    const { tester, requests } = testWithService(usePoster, 'a');
    requests[0].reject(new Error('404'));
    await waitUntil(() => tester.value.isMissing);
    expect(tester.value.url).to.equal(undefined);
  });
});
