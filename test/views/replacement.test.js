import { expect } from '@open-wc/testing';
import {
  createContext,
  flushSync,
  hookScope,
  hookView,
  html,
  keyed,
  nothing,
  ref,
  render,
  repeat,
  useLayoutEffect,
  useRef,
  useState,
} from 'hook-element';
import { settled } from 'hook-element/testing';
import { cache } from 'lit/directives/cache.js';
import { guard } from 'lit/directives/guard.js';
import { keyed as litKeyed } from 'lit/directives/keyed.js';
import { repeat as litRepeat } from 'lit/directives/repeat.js';
import { until } from 'lit/directives/until.js';
import { container, defineTag, textOf } from '../support/elements.js';
import { logging } from '../support/probe.js';

const Theme = createContext('light');
let page, log, count;
beforeEach(() => ([page, log] = [container(), []]));
const draw = (content) => flushSync(() => render(content, page));

function useLife(name) {
  count = useState(0);
  useLayoutEffect(logging(log, name), []);
  return html`<p>${name}${count.value}</p>`;
}
const first = hookView(() => useLife('first'));
const second = hookView(() => useLife('second'));
const showing = hookView((content) => content);

const HOLDERS = {
  'a position': (view) => view,
  'a template': (view) => html`<div>${view}</div>`,
  'a template in a template': (view) => html`<b>${html`${view}`}</b>`,
  'an array': (view) => [[view]],
  repeat: (view) => repeat([1], () => view),
  'a template in repeat': (view) => repeat([1], () => html`<i>${view}</i>`),
  "lit's repeat": (view) => litRepeat([1], () => view),
  keyed: (view) => keyed(1, view),
  "lit's keyed": (view) => litKeyed(1, html`<u>${view}</u>`),
  cache: (view) => cache(view),
  guard: (view) => guard([], () => view),
  until: (view) => until(view),
  'a Provider': (view) => Theme.Provider('dark', view),
  'another view': (view) => showing(view),
};

const REPLACEMENTS = {
  nothing: () => nothing,
  text: () => 'new',
  'a node': () => new Text('new'),
  'a template': () => html`new`,
  'a template with a ref': () => html`<a ${ref(() => {})}>new</a>`,
  'an array': () => ['ne', 'w'],
  'an empty array': () => [],
  repeat: () => repeat('ne', (letter) => letter, String),
  "lit's repeat": () => litRepeat('ne', (letter) => letter, String),
  "lit's keyed": () => litKeyed(2, html`<u>${'new'}</u>`),
  'a view': () => hookScope(() => 'new'),
};

describe('a view that is replaced', () => {
  for (const [holder, hold] of Object.entries(HOLDERS)) {
    it(`in ${holder} is cleaned up, and leaves no node`, () => {
      for (const [name, replacement] of Object.entries(REPLACEMENTS)) {
        [page, log] = [container(), []];
        draw(hold(first()));
        draw(replacement());
        expect([log, page.querySelectorAll('p').length], name).to.eql([['+first', '-first'], 0]);
      }
    });

    it(`in ${holder} is cleaned up when lit's repeat drops that row`, () => {
      const rows = (keys) => litRepeat(keys, String, () => hold(first()));
      draw(rows('a'));
      draw(rows(''));
      expect([log, textOf(page)]).to.eql([['+first', '-first'], '']);
    });
  }

  it("by lit's keyed leaves the views of the new template running", () => {
    const form = (key) => litKeyed(key, html`<div>${first()}</div>`);
    draw(form(1));
    draw(form(2));
    flushSync(() => count.value++);
    expect([log, textOf(page)]).to.eql([['+first', '-first', '+first'], 'first1']);
  });

  it('is cleaned up after an async directive that was its content has gone', () => {
    const swapping = hookView((content) => (useLife('outer'), content));
    for (const content of [until('soon'), 'now']) draw(html`<div>${swapping(content)}</div>`);
    draw(nothing);
    expect(log).to.eql(['+outer', '-outer']);
  });

  it('still has its refs in its cleanup', () => {
    const measuring = hookView(() => {
      const node = useRef();
      useLayoutEffect(() => () => log.push(node.current?.isConnected), []);
      return html`<p ${ref(node)}></p>`;
    });
    for (const hold of Object.values(HOLDERS)) {
      draw(hold(measuring()));
      draw(nothing);
    }
    expect(log.length).to.equal(Object.keys(HOLDERS).length);
    expect(log.every(Boolean)).to.equal(true);
  });
});

describe('one position', () => {
  const Size = createContext('small');
  const kinds = [
    (name) => Theme.Consumer(() => useLife(name)),
    (name) => Size.Consumer(() => useLife(name)),
    (name) => hookScope(() => useLife(name)),
    hookView(useLife),
    hookView(useLife),
  ];

  it('takes each Consumer, a hookScope and each hookView for a different thing', () => {
    kinds.forEach((kind, index) => {
      draw(kind(`${index}:`));
      expect(textOf(page)).to.equal(`${index}:0`);
      flushSync(() => count.value++);
      draw(kind(`${index}:`));
      expect(textOf(page)).to.equal(`${index}:1`);
    });
  });

  it("keeps each view apart under lit's cache, with its state and its nodes", () => {
    draw(cache(first()));
    flushSync(() => count.value++);
    const node = page.querySelector('p');
    draw(cache(second()));
    expect(textOf(page)).to.equal('second0');
    draw(cache('text'));
    draw(cache(first()));
    expect([textOf(page), page.querySelector('p') === node]).to.eql(['first1', true]);
    draw(['list']);
    expect(log).to.eql(['+first', '-first', '+second', '-second', '+first', '-first']);
  });
});

describe('a view inside a tag', () => {
  it('is handed to a property as it is', async () => {
    const card = document.createElement(
      defineTag({ properties: { header: Object } }, (host) => host.header),
    );
    const view = first();
    const passing = (header) => html`<div .header=${header}></div>`;
    for (const header of ['text', view, 'text', view]) {
      draw(passing(header));
      expect(page.firstElementChild.header === header).to.equal(true);
    }
    card.header = page.firstElementChild.header;
    page.append(card);
    await settled();
    expect(textOf(card)).to.equal('first0');
  });

  it('is refused as an attribute', () => {
    expect(() => draw(html`<div title=${first()}></div>`)).to.throw(/between tags/);
  });
});

describe("hookView's equals", () => {
  it('decides whether the parent runs it again, against the arguments of its last run', () => {
    const equals = (previous, next) => (log.push([previous, next]), next[0] - previous[0] < 2);
    const rough = hookView((number) => number, { equals });
    const texts = [0, 1, 2].map((number) => (draw(rough(number)), textOf(page)));
    expect(texts).to.eql(['0', '0', '2']);
    expect(log.join(' ')).to.equal('0,1 0,2');
  });

  it('serves a row of repeat too', () => {
    const row = hookView(({ id }) => (log.push(id), id), { equals: ([a], [b]) => a.id === b.id });
    for (let turn = 0; turn < 2; turn++) draw(repeat('ab', String, (id) => row({ id })));
    expect(log).to.eql(['a', 'b']);
  });

  it('must be a function, in an object', () => {
    expect(() => hookView(String, { equals: true })).to.throw(/equals needs a function/);
    expect(() => hookView(String, () => true)).to.throw(/{ equals: /);
  });
});
