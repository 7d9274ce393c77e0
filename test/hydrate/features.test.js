// The rest of the library, on elements that came from a server.
import 'hook-element/hydrate';
import { expect, waitUntil } from '@open-wc/testing';
import {
  bind,
  createContext,
  errorBoundary,
  formAction,
  hookView,
  startTransition,
  suspense,
  use,
  useAsync,
  useDeferredValue,
  useEffect,
  useFormControl,
  useSlot,
  useState,
} from 'hook-element';
import { useLocalStorage, useMediaQuery, useWindowSize } from 'hook-element/recipes';
import { html } from 'lit/static-html.js';
import { element, load, outline, staticTag } from '../server/helpers.js';
import { isDevelopment } from '../support/build.js';
import { captureWarnings } from '../support/capture.js';
import { textOf } from '../support/elements.js';
import { deferred } from '../support/promises.js';
import { act } from '../support/show.js';

describe('a hydrated element', () => {
  let warnings;
  beforeEach(() => (warnings = captureWarnings()));
  afterEach(() => expect(warnings, warnings.join()).to.deep.equal([]));

  it("starts from the defaults of hooks and recipes, and then has the browser's values", async () => {
    localStorage.setItem('hydrated', '"stored"');
    let served;
    const page = element(() => {
      const values = [
        useLocalStorage('hydrated', 'initial').value,
        useMediaQuery('all'),
        useWindowSize().width > 0,
        useSlot().length,
        useDeferredValue('late', 'early'),
        useAsync(async () => {}, []).status,
      ];
      return html`<p>${values.join()}</p><slot></slot>`;
    });
    const { host, lost } = await load(page, { prepare: (root) => (served = textOf(root)) });
    await waitUntil(() => textOf(host) === 'stored,true,true,0,late,success');
    localStorage.removeItem('hydrated');
    expect([served, lost()]).to.deep.equal(['initial,false,false,0,early,running', []]);
  });

  it('gives its form what was typed into a control beforehand, and runs the action', async () => {
    const control = staticTag({ formAssociated: true }, () => {
      const text = useState('');
      useFormControl({ value: text.value });
      return html`<input ${bind(text)}>`;
    });
    const sent = [];
    const send = (data) => sent.push(...data);
    const { host } = await load(
      element(() => html`<form ${formAction(send)}><${control} name="a"></${control}></form>`),
      {
        prepare: ({ firstChild }) =>
          (firstChild.shadowRoot.querySelector('[name]').shadowRoot.firstElementChild.value =
            'typed'),
      },
    );
    await act(() => host.shadowRoot.querySelector('form').requestSubmit());
    expect(sent).to.deep.equal([['a', 'typed']]);
  });

  it('provides through a slot, from the first render on', async () => {
    const Name = createContext('default');
    const seen = [];
    const reader = element(() => Name.Consumer((name) => (seen.push(name), name)));
    const tag = staticTag({ properties: { name: String } }, ({ name }) =>
      Name.Provider(name, html`<slot></slot>`),
    );
    const { host, lost } = await load(html`<${tag} name="a">${reader}</${tag}>`);
    await act(() => (host.name = 'b'));
    expect([seen, lost()]).to.deep.equal([['a', 'a', 'b'], []]);
  });

  for (const holdEffects of [false, true]) {
    it(`waits in a transition, and else shows its fallback, with holdEffects: ${holdEffects}`, async () => {
      let setSource;
      let effects = 0;
      const first = Promise.resolve('a');
      const data = hookView((source) => {
        useEffect(() => void effects++, []);
        return html`<p>${use(source)}</p>`;
      });
      const { host, lost } = await load(
        element(() => {
          const source = useState(first);
          setSource = source[1];
          return suspense('wait', data(source.value), { holdEffects });
        }),
      );
      const shown = () =>
        [...host.shadowRoot.querySelectorAll('p')]
          .filter((p) => p.checkVisibility())
          .map((p) => p.textContent)
          .join();
      expect([shown(), effects, lost()]).to.deep.equal(['a', 1, []]);

      const second = deferred();
      await act(() => startTransition(() => setSource(second.promise)));
      expect(shown()).to.equal('a');
      second.resolve('b');
      await waitUntil(() => shown() === 'b');
      await act(() => setSource(deferred().promise));
      expect([shown(), textOf(host).includes('wait')]).to.deep.equal(['', true]);
    });
  }

  it("shows a boundary's fallback if what loads again fails", async () => {
    let source = Promise.resolve('a');
    const again = deferred();
    const { host } = await load(
      element(() =>
        errorBoundary(
          () => 'failed',
          suspense('wait', () => html`<p>${use(source)}</p>`),
        ),
      ),
      { prepare: () => (source = again.promise) },
    );
    again.reject(new Error('offline'));
    await waitUntil(() => outline(host) === '{failed}');
  });

  it('can leave and come back while it still loads', async () => {
    let source = Promise.resolve('a');
    const again = deferred();
    const text = hookView(() => html`<p>${use(source)}</p>`);
    let effects = 0;
    const inner = element(() => (use(source), useEffect(() => void effects++, []), text()));
    const { root, host, lost } = await load(
      element(() => suspense('wait', [text(), inner])),
      { prepare: () => (source = again.promise) },
    );
    await act(() => host.remove());
    await act(() => root.append(host));
    again.resolve('a');
    await waitUntil(() => effects === 1);
    expect([textOf(host), lost()]).to.deep.equal(['aa', []]);
  });

  it('takes a property that was set while it was held back, as a mismatch', async () => {
    const tag = staticTag(
      { properties: { n: Number } },
      ({ n }) => html`<p>${'a'}</p><i title=${n}></i>`,
    );
    const { host, lost } = await load(html`<${tag} defer-hydration .n=${1}></${tag}>`);
    host.n = 2;
    host.removeAttribute('defer-hydration');
    await host.updateComplete;
    expect([outline(host), lost()]).to.deep.equal(['{<p>a</><i title=2></>}', []]);
    expect(warnings.splice(0).length).to.equal(isDevelopment ? 1 : 0);
  });
});
