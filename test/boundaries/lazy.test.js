import { expect, waitUntil } from '@open-wc/testing';
import { errorBoundary, html, lazy, suspense } from 'hook-element';
import { textOf } from '../support/elements.js';
import { deferred } from '../support/promises.js';
import { act, show } from '../support/show.js';

const guarded = (content) => errorBoundary((error) => error.message, suspense('loading', content));

describe('lazy', () => {
  it('loads once, at its first render, and then is the module’s view', async () => {
    const gate = deferred();
    let loads = 0;
    const greeting = lazy(() => (loads++, gate.promise.then(() => import('./lazy-greeting.js'))));
    const content = (name) => guarded(html`${greeting(name)}${greeting('Grace')}`);
    const first = content('Ada');
    expect(loads).to.equal(0);
    const page = await show(first);
    expect(textOf(page)).to.equal('loading');
    gate.resolve();
    await waitUntil(() => textOf(page) === 'Ada 0 Grace 0', 'not loaded', { timeout: 5000 });
    page.querySelector('button').click();
    await show(content('Alan'), page);
    expect([textOf(page), loads]).to.eql(['Alan 1 Grace 0', 1]);
  });

  it('needs no suspense once it has loaded', async () => {
    const module = await import('./lazy-greeting.js');
    const greeting = lazy(async () => module);
    await show(guarded(greeting('Ada')));
    expect(textOf(await show(greeting('Grace')))).to.equal('Grace 0');
  });

  it('gives a failed load to the nearest boundary', async () => {
    const gate = deferred();
    const page = await show(guarded(lazy(() => gate.promise)()));
    await act(() => gate.reject(new Error('offline')));
    expect(textOf(page)).to.equal('offline');
  });

  it('names a module without a default export', async () => {
    for (const module of [{}, undefined]) {
      expect(textOf(await show(guarded(lazy(async () => module)())))).to.match(
        /lazy.*default export/,
      );
    }
  });

  it('names a promise that is given in place of a function', () => {
    expect(() => lazy(Promise.resolve({}))).to.throw(TypeError, /lazy.*function/);
  });
});
