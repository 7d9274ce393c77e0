import { expect } from '@open-wc/testing';
import {
  createContext,
  css,
  Environment,
  HookElement,
  hookScope,
  hookView,
  use,
  useAsync,
  useContext,
  useController,
  useEffect,
  useEnvironment,
  useFormControl,
  useHook,
  useHost,
  useId,
  useInsertionEffect,
  useLayoutEffect,
  useProvider,
  useState,
  useSyncExternalStore,
} from 'hook-element';
import { useLocalStorage, useMediaQuery, useWindowSize } from 'hook-element/recipes';
import { renderToString } from 'hook-element/server';
import { settled } from 'hook-element/testing';
import { html, unsafeStatic } from 'lit/static-html.js';
import { isDevelopment } from '../support/build.js';
import { captureWarnings } from '../support/capture.js';
import { nextTask, textOf, uniqueTag } from '../support/elements.js';
import { element, outline, served, staticTag } from './helpers.js';

describe('an element on a server', () => {
  it('gets a declarative shadow root, and keeps its children', async () => {
    const inner = staticTag({ properties: { items: Array } }, ({ items }) => items.join('+'));
    const outer = staticTag(
      { properties: { maxItems: Number } },
      ({ maxItems }) => html`<${inner} .items=${[maxItems + 1, 2]}></${inner}><slot></slot>`,
    );
    const root = await served(html`<${outer} max-items="3"><b>${'a'}</b></${outer}>`);
    expect(outline(root)).to.equal('<x max-items=3>{<x>{4+2}</><slot></>}<b>a</></>');
  });

  it('runs a class with fields, accessors and controllers', async () => {
    const tag = uniqueTag();
    customElements.define(
      tag,
      class extends HookElement {
        static properties = { a: String, b: String };
        a = 'field';
        b = 'field';
        constructor() {
          super();
          this.addController({ hostUpdate: () => (this.c = 'updated') });
        }
        hookBody() {
          return `${this.a} ${this.b} ${this.c}`;
        }
      },
    );
    const name = unsafeStatic(tag);
    expect(textOf(await served(html`<${name} b="given"></${name}>`))).to.equal(
      'field given updated',
    );
  });

  it('reflects its properties, and takes the global ones as attributes', async () => {
    const properties = { open: { type: Boolean, reflect: true }, title: String };
    const tag = staticTag({ properties }, ({ title }) => title);
    const root = await served(
      html`<${tag} .open=${true} .title=${'a'} .hidden=${true} .textContent=${'b'}></${tag}>`,
    );
    expect(outline(root)).to.equal('<x hidden open>{a}b</>');
  });

  it('passes its shadow options on', async () => {
    const shadow = { delegatesFocus: true, clonable: true, slotAssignment: 'manual' };
    const { shadowRoot } = (await served(element({ shadow }, () => 'a'))).firstChild;
    expect([shadowRoot.delegatesFocus, shadowRoot.clonable]).to.deep.equal([true, true]);
    expect(await renderToString(element({ shadow: { mode: 'closed' } }, () => 'a'))).to.contain(
      'shadowrootmode="closed"',
    );
  });

  it('brings its styles, each once, with the nonce', async () => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('b { top: 0px; }');
    const first = css`a{}`;
    const root = await served(
      element({ styles: [first, [sheet, first]] }, () => 'a'),
      { nonce: 'n' },
    );
    const styles = [...root.firstChild.shadowRoot.querySelectorAll('style[nonce=n]')];
    expect(styles.map((style) => style.textContent)).to.deep.equal(['b { top: 0px; }', 'a{}']);
  });

  it('without a shadow root, follows its children and has one style in each root', async () => {
    const light = staticTag({ shadow: false, styles: css`a{}` }, () => html`<i>own</i>`);
    const pair = html`<${light}>a</${light}><${light}></${light}>`;
    const root = await served([pair, element(() => pair)]);
    expect(outline(root)).to.equal(
      '<x>a<i>own</></><x><i>own</></><x>{<x>a<i>own</></><x><i>own</></>}</>',
    );
    expect(root.querySelectorAll('style').length).to.equal(1);
    expect(root.lastChild.shadowRoot.querySelectorAll('style').length).to.equal(1);
  });

  it('is rendered once it is defined, in a template that has been used before', async () => {
    const tag = uniqueTag();
    const page = html`<${unsafeStatic(tag)}></${unsafeStatic(tag)}>`;
    expect(outline(await served(page))).to.equal('<x></>');
    customElements.define(
      tag,
      class extends HookElement {
        hookBody() {
          return 'a';
        }
      },
    );
    expect(outline(await served(page))).to.equal('<x>{a}</>');
  });

  it('sends the properties of an outermost element that JSON carries whole, and no others', async () => {
    const warnings = captureWarnings();
    const cycle = [];
    cycle.push(cycle);
    const shared = { a: null };
    const tag = staticTag({ properties: { value: Object } }, ({ value }) => typeof value);
    const sent = (value) => html`<${tag} .value=${value}></${tag}>`;
    expect(
      await renderToString(sent({ secret: [shared, shared, 1, true], gone: undefined })),
    ).to.contain('secret');
    expect(await renderToString(element(() => sent({ secret: 1 })))).not.to.contain('secret');
    await renderToString(sent(undefined));
    expect(warnings).to.deep.equal([]);

    for (const odd of [
      () => {},
      new Date(),
      new Map(),
      NaN,
      1n,
      [undefined],
      cycle,
      { [Symbol()]: 1 },
      html`<p>a template</p>`,
    ]) {
      const markup = await renderToString(sent({ secret: odd }));
      expect(markup).to.contain('object').and.not.to.contain('secret');
    }
    expect(warnings.length).to.equal(isDevelopment ? 1 : 0);
    if (isDevelopment) expect(warnings[0]).to.match(/<test-element-\d+> is rendered with \.value/);
  });
});

describe('hooks on a server', () => {
  it('start no effect and no async work', async () => {
    const started = [];
    const start = (name) => () => void started.push(name);
    const root = await served(
      element(() => {
        useInsertionEffect(start('insertion'));
        useLayoutEffect(start('layout'));
        useEffect(start('passive'));
        useHook({ deferred: true, updateState: start('primitive') });
        return useAsync(start('async'), []).status;
      }),
    );
    await settled();
    expect([textOf(root), started]).to.deep.equal(['running', []]);
  });

  it('run a body again that sets its own state', async () => {
    const counter = hookScope(() => {
      const [count, setCount] = useState(0);
      if (count < 3) setCount(count + 1);
      return count;
    });
    expect(await renderToString(counter)).to.equal('3');
  });

  it('dispose of a primitive hook when the render is over, and not before', async () => {
    const state = { isDisposed: false };
    const page = element(() => {
      useHook({ dispose: () => (state.isDisposed = true) });
      const later = nextTask();
      return hookScope(() => (use(later), `${state.isDisposed}`));
    });
    expect(textOf(await served(page))).to.equal('false');
    expect(state.isDisposed).to.equal(true);
  });

  it('know their host, in a view too', async () => {
    const view = hookView(() => useHost().id + useController(() => ({ text: 'b' })).text);
    const tag = staticTag(() => view());
    expect(textOf(await served(html`<${tag} id="a"></${tag}>`))).to.equal('ab');
  });

  it('tell a form control that it is disabled', async () => {
    const tag = staticTag(
      { formAssociated: true },
      () => `${useFormControl({ value: 1 }).disabled}`,
    );
    const root = await served(html`<${tag}></${tag}> <${tag} disabled></${tag}>`);
    expect(textOf(root)).to.equal('false true');
  });

  it('give ids that differ, start with the prefix, and do not depend on timing', async () => {
    const id = hookView((wait) => (use(wait), `${useId()} `));
    const ids = async (first, second) =>
      (await renderToString([id(first), id(second), hookScope(useId)], { idPrefix: 'a:' })).split(
        ' ',
      );
    const inOrder = await ids(Promise.resolve(), nextTask());
    expect(await ids(nextTask(), Promise.resolve())).to.deep.equal(inOrder);
    expect(new Set(inOrder.filter((each) => each.startsWith('a:'))).size).to.equal(3);
  });

  it("read a store's server snapshot, and the defaults of the environment and the recipes", async () => {
    localStorage.setItem('served', '"stored"');
    const values = hookScope(() =>
      [
        useSyncExternalStore(
          () => {},
          () => 'live',
          () => 'served',
        ),
        useSyncExternalStore(
          () => {},
          () => 'only',
        ),
        ...Object.keys(Environment).map(useEnvironment),
        useMediaQuery('all'),
        useWindowSize().width,
        useLocalStorage('served', 'initial').value,
      ].join(),
    );
    const text = await renderToString(values).finally(() => localStorage.removeItem('served'));
    expect(text).to.equal('served,only,light,en,ltr,false,1,true,true,false,0,initial');
  });
});

describe('context on a server', () => {
  const Name = createContext('default');
  const reader = staticTag(() => `${useContext(Name)} `);
  const read = Name.Consumer((name) => `${name} `);

  it('comes from the options, for that render alone', async () => {
    const pages = await Promise.all([
      renderToString(read, { context: new Map([[Name, 'a']]) }),
      renderToString(
        hookScope(() => useContext('key')),
        { context: [['key', 'b']] },
      ),
      renderToString(read),
    ]);
    expect(pages).to.deep.equal(['a ', 'b', 'default ']);
  });

  it('comes from the nearest provider of either kind, not to itself or its siblings', async () => {
    const provider = staticTag(() => {
      useProvider(Name, 'b');
      return html`${useContext(Name)} ${read}<slot></slot>`;
    });
    const page = html`${Name.Provider('a', html`<${provider}><${reader}></${reader}></${provider}>${read}`)}${read}`;
    expect(textOf(await served(page))).to.equal('a b b a default');
  });

  for (const [when, wrap] of [
    ['at once', (slot) => slot],
    ['late', (slot, wait = nextTask()) => hookScope(() => (use(wait), slot))],
  ]) {
    it(`reaches children by the slot that takes them, which is rendered ${when}`, async () => {
      const Other = createContext('');
      const host = staticTag(() => [
        wrap(Name.Provider('unnamed', html`<slot></slot>`)),
        wrap(Name.Provider('named', html`<slot name="a"></slot>`)),
      ]);
      const named = html`<p slot=${'a'}>${read}${Other.Consumer(String)}</p>`;
      const root = await served(
        html`<${host}>${read}${Other.Provider('other ', named)}${Name.Provider('near', named)}<p slot="none">${read}</p></${host}>`,
      );
      expect(root.textContent).to.equal('unnamed named other near default ');
    });
  }
});
