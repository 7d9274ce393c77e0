import { expect } from '@open-wc/testing';
import {
  flushSync,
  hookView,
  html,
  keyed,
  nothing,
  render,
  repeat,
  svg,
  useLayoutEffect,
  useState,
} from 'hook-element';
import { container, textOf } from '../support/elements.js';
import { logging } from '../support/probe.js';

describe('keyed', () => {
  let page, log;
  beforeEach(() => ([page, log] = [container(), []]));
  const draw = (content) => flushSync(() => render(content, page));

  const firstName = hookView((name) => {
    useLayoutEffect(logging(log, name), []);
    return useState(name).value;
  });

  const contents = {
    'a view': (name) => firstName(name),
    'a view in a template': (name) => html`<p>${firstName(name)}</p>`,
    'an array of views': (name) => [firstName(name)],
    'a repeat of views': (name) => repeat([name], () => firstName(name)),
    'another keyed': (name) => keyed('same', firstName(name)),
  };
  for (const [kind, content] of Object.entries(contents)) {
    it(`keeps ${kind} while the key stays, and disconnects it when the key changes`, () => {
      draw(keyed(1, content('a')));
      draw(keyed(1, content('b')));
      expect([textOf(page), log]).to.eql(['a', ['+a']]);
      draw(keyed(2, content('c')));
      expect([textOf(page), log]).to.eql(['c', ['+a', '-a', '+c']]);
      draw(nothing);
      expect(log.slice(3)).to.eql(['-c']);
    });
  }

  it('disconnects its content as a direct item of repeat', () => {
    const list = (names) =>
      repeat(
        names,
        (name) => name,
        (name) => keyed(name, firstName(name)),
      );
    draw(list('ab'));
    draw(list('b'));
    expect([textOf(page), log]).to.eql(['b', ['+a', '+b', '-a']]);
  });

  it('makes new nodes exactly when the key differs by Object.is, and spares its neighbours', () => {
    const nodes = [undefined, undefined, NaN, NaN, 0].map((key) => {
      draw(html`before ${keyed(key, html`<input>`)} after`);
      return page.querySelector('input');
    });
    expect(nodes.map((node) => nodes.indexOf(node))).to.eql([0, 0, 2, 2, 4]);
    expect([textOf(page), page.children.length]).to.eql(['before after', 1]);
  });

  it('sets a property again for a new key', () => {
    const field = (key) => html`<input .value=${keyed(key, 'initial')}>`;
    draw(field(1));
    const input = page.firstElementChild;
    input.value = 'typed';
    draw(field(1));
    expect(input.value).to.equal('typed');
    draw(field(2));
    expect(input.value).to.equal('initial');
  });

  it('works in an svg', () => {
    draw(html`<svg>${keyed(1, svg`<circle></circle>`)}</svg>`);
    expect(page.querySelector('circle') instanceof SVGElement).to.equal(true);
  });
});
