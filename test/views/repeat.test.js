import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import {
  flushSync,
  hookView,
  html,
  nothing,
  render,
  repeat,
  useLayoutEffect,
  useState,
} from 'hook-element';
import { settled } from 'hook-element/testing';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { isDevelopment } from '../support/build.js';
import { captureWarnings } from '../support/capture.js';
import { container, defineTag, mount, textOf } from '../support/elements.js';
import { fuzzSettings } from '../support/fuzz-settings.js';
import { logging } from '../support/probe.js';

let page, log;
beforeEach(() => ([page, log] = [container(), []]));
afterEach(() => getSelection().removeAllRanges());
const draw = (content) => flushSync(() => render(content, page));

const item = (key) => html`<p id=${key}>${key}</p>`;
const itemView = hookView((key) => {
  useLayoutEffect(logging(log, key), []);
  return item(useState(key).value);
});
const list = (keys, row = itemView) =>
  repeat(
    keys,
    (key) => key,
    (key) => row(key),
  );

function countInsertions(change) {
  const observer = new MutationObserver(() => {});
  observer.observe(page, { childList: true });
  change();
  return observer.takeRecords().filter(({ addedNodes }) => addedNodes[0]?.localName).length;
}

describe('repeat', () => {
  it("has lit's signatures, and takes any iterable", () => {
    draw(repeat(new Set('ab'), (letter, index) => letter + index));
    expect(textOf(page)).to.equal('a0b1');
    draw(repeat('cd', undefined, (letter) => letter));
    expect(textOf(page)).to.equal('cd');
    draw(
      repeat(
        'ef',
        (_, index) => log.push(index),
        (letter, index) => letter + index,
      ),
    );
    expect([textOf(page), log]).to.eql(['e0f1', [0, 1]]);
  });

  it('shows any list after any other, and keeps the nodes and scopes of the keys that stay', () => {
    const lists = fc.array(fc.shuffledSubarray([...'abcdefgh']), { minLength: 2, maxLength: 6 });
    const mixed = (key) => (key < 'e' ? itemView(key) : item(key));
    const property = fc.property(lists, fc.boolean(), (steps, hasNeighbours) => {
      [page, log] = [container(), []];
      let nodes = new Map();
      for (const keys of steps) {
        const rows = list(keys, mixed);
        draw(hasNeighbours ? html`<div>(${rows}<b>)</b></div>` : html`<div>(${rows})</div>`);
        expect(textOf(page)).to.equal(`(${keys.join('')})`);
        const next = new Map([...page.querySelectorAll('p')].map((node) => [node.id, node]));
        expect(keys.every((key) => (nodes.get(key) ?? next.get(key)) === next.get(key))).to.equal(
          true,
        );
        const changes = (sign, from, to) =>
          [...from.keys()].filter((key) => key < 'e' && !to.has(key)).map((key) => sign + key);
        expect(log.splice(0)).to.eql([...changes('-', nodes, next), ...changes('+', next, nodes)]);
        nodes = next;
      }
    });
    fc.assert(property, fuzzSettings(200));
  });

  it('moves as few rows as it can', () => {
    draw(list('abcdefgh'));
    expect(countInsertions(() => draw(list('agcdefbh')))).to.equal(2);
    expect(countInsertions(() => draw(list('gcdefbha')))).to.equal(1);
  });

  it('starts a row afresh that becomes another view, or no view', () => {
    const other = hookView((key) => `other ${key}`);
    const texts = [itemView, other, item, itemView, item].map(
      (row) => (draw(list('a', row)), textOf(page)),
    );
    expect(texts).to.eql(['a', 'other a', 'a', 'a', 'a']);
    expect(log).to.eql(['+a', '-a', '+a', '-a']);
  });

  it('loses no row to a duplicate key, and warns in development', async () => {
    const warnings = captureWarnings();
    let keys = 'xaxbx';
    const element = await mount(() => list(keys));
    for (keys of ['bxxax', 'xx', 'axxxx']) {
      flushSync(() => element.requestUpdate());
      expect(textOf(element)).to.equal(keys);
    }
    expect(log.join('')).to.equal('+x+a+x+b+x' + '-b-x-a' + '+a+x+x');
    expect(warnings.length).to.equal(isDevelopment ? 1 : 0);
    if (isDevelopment) expect(warnings[0]).to.include(element.localName).and.include('"x"');
  });

  it('disconnects a directive that is itself a row', () => {
    const watched = directive(
      class extends AsyncDirective {
        render = (key) => (this.key = key);
        disconnected = () => log.push(this.key);
      },
    );
    draw(list('ab', watched));
    draw(list('b', watched));
    expect(log).to.eql(['a']);
  });

  it('stops and starts its views with its element, and keeps their state', async () => {
    const element = await mount(() => list('ab'));
    element.remove();
    page.append(element);
    await settled();
    expect(log.join('')).to.equal('+a+b-a-b+a+b');
  });

  it('recovers from a row that throws while it is written', () => {
    const broken = { toString: () => void undefined.text };
    draw(list('ab'));
    expect(() =>
      draw(list('bxa', (key) => (key === 'x' ? html`<p id=${broken}></p>` : itemView(key)))),
    ).to.throw();
    draw(list('axb'));
    expect([textOf(page), log.join('')]).to.eql(['axb', '+a+b+x']);
    draw(nothing);
    expect(log.length).to.equal(6);
  });

  it('names the cause of bad input', () => {
    expect(() => draw(repeat(undefined, String))).to.throw(/undefined as its items/);
    expect(() => draw(repeat([1], html``))).to.throw(/repeat needs a function/);
    expect(() => draw(html`<p id=${repeat([], String)}></p>`)).to.throw(/between tags/);
  });
});

describe('a row that repeat moves', () => {
  const ORDERS = ['bcda', 'dcba', 'abcd', 'cadb'];
  const field = (key) => html`<input id=${key} value="hello" @blur=${() => log.push('blur')}>`;
  const fieldTag = defineTag({ properties: { key: String } }, ({ key }) => field(key));
  const fieldElements = {};
  const fieldElement = (key) =>
    (fieldElements[key] ??= Object.assign(document.createElement(fieldTag), { key }));

  for (const [kind, row] of Object.entries({
    template: field,
    view: hookView(field),
    element: fieldElement,
  })) {
    it(`keeps the focus and the selection of a field in its ${kind}`, async () => {
      let keys = 'abcd';
      const element = await mount(() => html`<div>${list(keys, row)}</div>`);
      const root = kind === 'element' ? fieldElement('a').shadowRoot : element.shadowRoot;
      const input = root.getElementById('a');
      input.focus();
      input.setSelectionRange(1, 3);
      for (keys of ORDERS) {
        flushSync(() => element.requestUpdate());
        const shown = [...element.shadowRoot.firstElementChild.children].map(
          (node) => node.key ?? node.id,
        );
        expect(shown.join('')).to.equal(keys);
        expect([root.activeElement === input, input.selectionStart, input.selectionEnd]).to.eql([
          true,
          1,
          3,
        ]);
      }
      expect(log).to.eql([]);
    });
  }

  for (const place of ['the document', 'a shadow root']) {
    it(`keeps text that is selected in it, in ${place}`, () => {
      if (place !== 'the document') page = page.attachShadow({ mode: 'open' });
      draw(list('abcd'));
      const text = page.querySelector('#a').lastChild;
      getSelection().setBaseAndExtent(text, 0, text, 1);
      for (const keys of ORDERS) {
        draw(list(keys));
        expect([textOf(page), String(getSelection())]).to.eql([keys, 'a']);
      }
    });
  }

  it('keeps its iframe and its animation, where there is moveBefore', function () {
    if (!page.moveBefore) this.skip();
    const row = (key) => html`<iframe id=${key} style="transition: opacity 100s"></iframe>`;
    draw(list('abcd', row));
    const frame = page.querySelector('#a');
    const { contentDocument } = frame;
    getComputedStyle(frame).opacity;
    frame.style.opacity = 0;
    const [animation] = frame.getAnimations();
    draw(list('bcda', row));
    expect([
      frame.contentDocument === contentDocument,
      frame.getAnimations()[0] === animation,
    ]).to.eql([true, true]);
    expect(animation.playState).to.equal('running');
  });
});
