import 'hook-element/hydrate';
import { expect } from '@open-wc/testing';
import {
  classMap,
  createContext,
  css,
  errorBoundary,
  hookScope,
  hookView,
  keyed,
  lazy,
  live,
  nothing,
  ref,
  repeat,
  suspense,
  svg,
  use,
  useContext,
  useEnvironment,
  useId,
  useLayoutEffect,
  useProvider,
  useRef,
  useState,
  useSyncExternalStore,
} from 'hook-element';
import { renderToString } from 'hook-element/server';
import { cache } from 'lit/directives/cache.js';
import { repeat as litRepeat } from 'lit/directives/repeat.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { html } from 'lit/static-html.js';
import { element, load, outline, parse, served, staticTag } from '../server/helpers.js';
import { isDevelopment } from '../support/build.js';
import { captureErrors, captureWarnings } from '../support/capture.js';
import { container, textOf, uniqueTag } from '../support/elements.js';
import { engine } from '../support/engine.js';
import { deferred } from '../support/promises.js';
import { act, show } from '../support/show.js';

let warnings;
beforeEach(() => (warnings = captureWarnings()));

/** Sets `side.isBrowser` between the server's render and the browser's. */
function sides() {
  const side = { isBrowser: false, prepare: () => (side.isBrowser = true) };
  return side;
}

describe('hydration', () => {
  afterEach(function () {
    expect(warnings, `${this.currentTest.title}: ${warnings}`).to.deep.equal([]);
  });

  const label = hookView((text) => html`<b>${text}</b>`);
  const CONTENT = {
    text: (n) => html`a ${n} b ${n}${n ? 'c' : ''}`,
    'only text': (n) => `a${n}`,
    'nothing at first': (n) => (n ? html`<p>a</p>` : nothing),
    'a long text': (n) => html`<p>${'ab'.repeat(70_000)}${n}</p>`,
    'a list of texts': (n) => ['a', '', n, null, ['b', { toString: () => 'c' }], n ? 'd' : ''],
    attributes: (n) =>
      html`<p a=${n} b="x${n}y${null}" c="x${n || nothing}" ?d=${n} ?e=${!n} f=${live(n)} g=${null} class="a ${classMap({ b: n })}">${n}</p>`,
    properties: (n) =>
      html`<p .title=${`${n}`} .innerHTML=${`<i>${n}</i>`} .other=${nothing}></p><a .href=${`#${n}`}></a>`,
    comments: (n) => html`<!-- a --><p>${n}<!-- b -->${n}</p>`,
    svg: (n) => html`<svg>${svg`<circle r=${n} />`}</svg>`,
    'a table': (n) =>
      html`<table><tbody>${[n, 2].map((cell) => html`<tr><td>${cell}</td></tr>`)}</tbody></table>`,
    'our repeat': (n) =>
      repeat(n ? [3, 2, 1] : [1, 2], String, (key) => (key % 2 ? label(key) : key)),
    "lit's repeat": (n) => litRepeat(n ? [3, 2, 1] : [1, 2], String, (key) => html`<i>${key}</i>`),
    'keyed and cache': (n) => html`${keyed(n, label(n))}${cache(n ? label(n) : html`<i>a</i>`)}`,
    unsafeHTML: (n) => unsafeHTML(`<p>${n}<!-- a --></p>`),
    boundaries: (n) =>
      errorBoundary(
        String,
        suspense('wait', () => label(n)),
      ),
  };
  for (const shadow of [true, false]) {
    for (const [name, content] of Object.entries(CONTENT)) {
      it(`keeps the nodes of ${name}, and updates them, with shadow: ${shadow}`, async () => {
        const tag = staticTag({ shadow, properties: { n: Number } }, ({ n }) => content(n));
        const page = html`<${tag} n="0">child</${tag}>`;
        const { host, lost } = await load(page);
        const fresh = (await show(page)).firstElementChild;
        const shape = (node) => outline(node).replace(/display: ?contents;?/, '');
        // Except where the parser has split a text.
        if (name !== 'a long text') expect(lost()).to.deep.equal([]);
        for (const n of [0, 1, 0]) {
          await act(() => (host.n = fresh.n = n));
          expect(shape(host)).to.equal(shape(fresh));
        }
      });
    }
  }

  it('adds listeners, fills refs and runs effects', async () => {
    let seen;
    const { host } = await load(
      element(() => {
        const [count, setCount] = useState(0);
        const button = useRef();
        useLayoutEffect(() => void (seen = button.current), []);
        return html`<button ${ref(button)} @click=${() => setCount(count + 1)}>${count}</button>`;
      }),
    );
    await act(() => seen.click());
    expect(outline(host)).to.equal('{<button>1</>}');
  });

  it('writes no attribute, so that a frame does not load again', async () => {
    const root = await served(element(() => html`<iframe srcdoc=${'a'} .name=${'b'}></iframe>`));
    const observer = new MutationObserver((records) => written.push(...records));
    const written = [];
    observer.observe(root.firstChild.shadowRoot, { attributes: true, subtree: true });
    await act(() => container().append(root));
    expect(written.length).to.equal(0);
  });

  it('updates the bindings in a textarea and a title, and leaves a noscript alone', async () => {
    // Firefox reads a template's <noscript> as text, so there lit can have no binding in it.
    const noscript = (n) =>
      engine === 'firefox'
        ? html`<noscript><i>a</i></noscript>`
        : html`<noscript><i a=${n}>${n}</i></noscript>`;
    const tag = staticTag(
      { properties: { n: Number } },
      ({ n }) => html`<textarea>a${n}</textarea><title>${n}b${n}</title>${noscript(n)}<p>${n}</p>`,
    );
    const { host } = await load(html`<${tag} n="1"></${tag}>`);
    await act(() => (host.n = 2));
    const texts = [...host.shadowRoot.querySelectorAll('textarea, title, p')].map(
      (node) => node.textContent,
    );
    expect(texts).to.deep.equal(['a2', '2b2', '2']);
  });

  it("keeps the server's ids, and gives new ones that differ", async () => {
    const id = hookView(() => `${useId()} `);
    const tag = staticTag({ properties: { more: Boolean } }, ({ more }) => [
      `${useId()} ${useId()} `,
      id(),
      more ? id() : '',
    ]);
    let before;
    const { host } = await load(html`<${tag}></${tag}>`, {
      prepare: (root) => (before = textOf(root)),
    });
    await act(() => (host.more = true));
    expect(textOf(host).startsWith(before)).to.equal(true);
    expect(new Set(textOf(host).split(' ')).size).to.equal(4);
  });

  it('trades its style elements for sheets', async () => {
    for (const shadow of [true, false]) {
      const styles = css`.hydrated-style { order: 7; }`;
      const page = element({ shadow, styles }, () =>
        suspense('', html`<p class="hydrated-style"></p>`),
      );
      const { host } = await load(page, { nonce: 'n' });
      const root = host.shadowRoot ?? host;
      expect(root.querySelectorAll('style').length).to.equal(0);
      expect(getComputedStyle(root.querySelector('p')).order).to.equal('7');
      expect(root.querySelector('div').getAttributeNames()).to.deep.equal(['style']);
    }
  });

  it('takes over a closed shadow root', async () => {
    const markup = await renderToString(
      element({ shadow: { mode: 'closed' } }, () => html`<p>a</p>`),
    );
    const host = parse(markup.replace('<p>', '<p id="served">')).firstChild;
    await act(() => container().append(host));
    expect(outline(host.renderRoot)).to.equal('<p id=served>a</>');
    expect(host.attachInternals().shadowRoot === host.renderRoot).to.equal(true);
  });

  it('gives an outermost element its properties, unless the page has set them', async () => {
    const tag = staticTag({ properties: { a: Object, b: String } }, ({ a }) => a.text);
    const page = html`<${tag} .a=${{ text: 'sent' }} .b=${'sent'}></${tag}>`;
    const { host, lost } = await load(page, { prepare: (root) => (root.firstChild.b = 'early') });
    expect([host.a, host.b, lost()]).to.deep.equal([{ text: 'sent' }, 'early', []]);
    expect(host.getAttributeNames()).to.deep.equal([]);
  });

  it('takes no property from markup that the element does not declare', async () => {
    const tag = staticTag(() => html`<slot></slot>`)._$litStatic$;
    const root = parse(`<${tag} hook-served='{"innerHTML":"<b></b>"}'></${tag}>`);
    await act(() => container().append(root));
    expect(outline(root)).to.equal('<x>{<slot></>}</>');
  });

  it("renders with the server's snapshot and environment first, and the browser's before paint", async () => {
    const seen = [];
    const page = element(() => {
      seen.push(
        `${useSyncExternalStore(
          () => () => {},
          () => 'live',
          () => 'served',
        )} ${useEnvironment('locale')}`,
      );
      return html`<p>${seen.at(-1)}</p>`;
    });
    const { host, lost } = await load(page, { prepare: (root) => (root.lang = 'fr') });
    expect(seen.slice(0, 2)).to.deep.equal(['served en', 'served en']);
    expect([textOf(host), lost()]).to.deep.equal(['live fr', []]);
  });

  it('keeps content on screen while its use loads again, and the rest works', async () => {
    const side = sides();
    const again = deferred();
    const sent = Promise.resolve('a');
    const child = staticTag({ properties: { text: String } }, ({ text }) => text.toUpperCase());
    const waiting = () =>
      html`<${child} .text=${use(side.isBrowser ? again.promise : sent)}></${child}>`;
    const greeting = lazy(async () => ({ default: label }));
    const pair = [hookScope(waiting), element(waiting)];
    const host = staticTag({ properties: { n: Number } }, ({ n }) => [
      n,
      suspense('wait', [pair, greeting('b')]),
    ]);
    const { root, lost } = await load(html`<${host} n="1"></${host}>`, side);
    await act(() => (root.firstChild.n = 2));
    expect(textOf(root)).to.equal('2AAb');
    again.resolve('a');
    await again.promise;
    await act(() => {});
    expect([textOf(root), lost()]).to.deep.equal(['2AAb', []]);
    expect(root.firstChild.shadowRoot.querySelector('div').firstElementChild.text).to.equal('a');
  });

  it('removes what still waits, with the view that it belongs to', async () => {
    const side = sides();
    const waiting = hookView(
      () => html`<p>${side.isBrowser ? use(new Promise(() => {})) : 'a'}</p>`,
    );
    const tag = staticTag({ properties: { gone: Boolean } }, ({ gone }) =>
      gone ? 'b' : waiting(),
    );
    const { host } = await load(html`<${tag}></${tag}>`, side);
    expect(textOf(host)).to.equal('a');
    await act(() => (host.gone = true));
    expect(outline(host)).to.equal('{b}');
  });

  it("keeps the server's nodes of a body that throws, and its children hydrate", async () => {
    const errors = captureErrors();
    const side = sides();
    const parent = staticTag(() => (side.isBrowser ? null.a : html`a<slot></slot>`));
    const { host, lost } = await load(html`<${parent}>${element(() => 'b')}</${parent}>`, side);
    expect(await host.firstChild.updateComplete).to.equal(true);
    expect([textOf(host), lost(), errors.length]).to.deep.equal(['ab', [], 1]);
  });
});

describe('the order of hydration', () => {
  afterEach(function () {
    expect(warnings, `${this.currentTest.title}: ${warnings}`).to.deep.equal([]);
  });

  /** The server's HTML for `page`, with `tag` changed to one that is not defined yet. */
  async function withUndefined(tag, page) {
    const later = uniqueTag();
    const root = parse(
      (await renderToString(page)).replace(new RegExp(`${tag._$litStatic$}\\b`, 'g'), later),
    );
    await act(() => container().append(root));
    const Served = customElements.get(tag._$litStatic$);
    return { root, define: () => act(() => customElements.define(later, class extends Served {})) };
  }

  it('lets a child wait for the parent that gives it its properties', async () => {
    const seen = [];
    const child = staticTag(
      { properties: { data: Object } },
      ({ data }) => (seen.push(data.text), data.text),
    );
    const parent = staticTag(() => html`<${child} .data=${{ text: 'a' }}></${child}>`);
    const { root, define } = await withUndefined(parent, html`<${parent}></${parent}>`);
    const complete = root.firstChild.shadowRoot.firstElementChild.updateComplete;
    expect(seen).to.deep.equal(['a']);
    await define();
    expect([seen, await complete]).to.deep.equal([['a', 'a'], true]);
  });

  it('lets a light child wait for an undefined parent only if that provides to it', async () => {
    const Name = createContext();
    const seen = [];
    const reader = element(() => (seen.push(useContext(Name)), 'a'));
    const provider = staticTag(() => (useProvider(Name, 'given'), html`<slot></slot>`));
    const { define } = await withUndefined(provider, html`<${provider}>${reader}</${provider}>`);
    expect(seen.length).to.equal(1);
    await define();
    expect(seen).to.deep.equal(['given', 'given']);

    const layout = staticTag(() => html`<slot></slot>`);
    const { root } = await withUndefined(
      layout,
      html`<${layout}>${element(() => 'a')}</${layout}>`,
    );
    expect(await root.firstChild.firstChild.updateComplete).to.equal(true);
  });

  it('holds an element and what is in it back until defer-hydration is removed', async () => {
    const runs = [];
    const logged = (name, content) => staticTag(() => (runs.push(name), content));
    const [inner, light] = [logged('inner', 'a'), logged('light', 'b')];
    const outer = logged('outer', html`<${inner}></${inner}><slot></slot>`);
    const page = html`<${outer} defer-hydration><${light}></${light}></${outer}>`;
    const { host, lost } = await load(page, { prepare: () => runs.splice(0) });
    expect([runs, textOf(host)]).to.deep.equal([[], 'ab']);
    host.removeAttribute('defer-hydration');
    await host.firstChild.updateComplete;
    expect([runs.toSorted(), runs[0], lost()]).to.deep.equal([
      ['inner', 'light', 'outer'],
      'outer',
      [],
    ]);
  });
});

describe('a mismatch', () => {
  const view = hookView(() => html`<i>view</i>`);
  const rows = (...keys) => keys.map((key) => html`<i>${key}</i>`);
  const paragraph = (title, hidden) => html`<p title=${title} ?hidden=${hidden}></p>`;
  const CASES = {
    'another text': ['a', 'b'],
    'a text for nothing': ['', 'b'],
    'nothing for a text': ['a', nothing],
    'another template': [html`<p>a</p>`, html`<p class="b">${view()}</p>`],
    'a template for a text': ['a', html`<p>b</p>`],
    'a text for a template': [html`<p>a</p>`, 'b'],
    'a view for a template': [html`<p>a</p>`, view()],
    'a template for a view': [view(), html`<p>a</p>`],
    'a longer list': [rows(1), rows(1, 2, 3)],
    'a shorter list': [rows(1, 2, 3), rows(1)],
    'other attributes': [paragraph('a', true), paragraph('b', false)],
    'a div in a p': [html`<p>${html`<div>a</div>`}</p>`],
    'a link in a link': [html`<a>${html`<a>a</a>`}b</a>`],
    'rows without a tbody': [html`<table>${html`<tr><td>a</td></tr>`}</table>`],
    'a cell without a table': [html`<div>${html`<td>a</td>`}</div>`],
  };
  for (const [name, [onServer, inBrowser = onServer]] of Object.entries(CASES)) {
    it(`is repaired in place, with a warning: ${name}`, async () => {
      const side = sides();
      const around = (content) => html`<header>x</header>${content}<footer>${'y'}</footer>`;
      const tag = staticTag(() => around(side.isBrowser ? inBrowser : onServer));
      const { host, lost } = await load(html`<${tag}></${tag}>`, side);
      expect(outline(host)).to.equal(`{${outline(await show(around(inBrowser)))}}`);
      expect(lost()).not.to.include.members(['<header>']).and.not.to.include('y');
      expect(warnings.length > 0).to.equal(isDevelopment);
      for (const warning of warnings)
        expect(warning).to.contain(`<${host.localName}> does not match`);
    });
  }

  it('lets the browser try again what failed on the server', async () => {
    const side = sides();
    const page = element(() =>
      errorBoundary(
        () => 'failed',
        () => (side.isBrowser ? html`<p>a</p>` : null.a),
      ),
    );
    const { host } = await load(page, { prepare: side.prepare, onError() {} });
    expect(outline(host)).to.equal('{<p>a</>}');
  });
});
