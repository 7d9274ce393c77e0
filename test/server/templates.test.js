import { expect } from '@open-wc/testing';
import {
  bind,
  classMap,
  hookView,
  html,
  ifDefined,
  keyed,
  live,
  nothing,
  ref,
  render,
  repeat,
  styleMap,
  svg,
  useState,
} from 'hook-element';
import { renderToString } from 'hook-element/server';
import { cache } from 'lit/directives/cache.js';
import { guard } from 'lit/directives/guard.js';
import { map } from 'lit/directives/map.js';
import { repeat as litRepeat } from 'lit/directives/repeat.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { until } from 'lit/directives/until.js';
import { noChange } from 'lit/html.js';
import { outline, rejection, served } from './helpers.js';

const SAME_AS_LIT = {
  'text, numbers and booleans': html`<p>${'a'}${0}${1.5}${true}${false}${10n}</p>`,
  'values that show nothing': html`<p>${nothing}${null}${undefined}${''}${noChange}</p>`,
  'lists of every kind': html`${['a', ['b', 1]]}${new Set('cd')}${{ [Symbol.iterator]: () => map([1, 2], (n) => html`<i>${n}</i>`) }}`,
  'entities and void elements': html`&lt;&amp;&nbsp;<br><img alt="a &quot;b&quot;"><input/>`,
  'end tags that are left out': html`<ul><li>${1}<li>${2}</ul><table><tr><td>${3}</table>`,
  'line feeds at the start of a pre': html`<pre>\n\na</pre><pre>${'\nb'}</pre>`,
  attributes: html`<p a=${1} b="x ${'y'} ${null} z" c=${null} d=${nothing} e="x ${nothing}" F=${noChange}></p>`,
  'boolean attributes': html`<p ?a=${1} ?b=${0} ?c=${nothing} ?d=${'false'}></p>`,
  'a binding over a static attribute': html`<p class="a" class=${'b'}></p>`,
  'listeners and refs': html`<p @click=${() => {}} ${ref(() => {})} a=${1}>${2}</p>`,
  svg: html`<svg viewBox=${'0 0 1 1'}>${svg`<a xlink:href="#a"><circle r=${1} /></a>`}</svg>`,
  'attribute directives': html`<p class="a ${classMap({ b: 1, c: 0 })}" style=${styleMap({ marginTop: '1px' })} id=${ifDefined(undefined)} title=${live('t')} lang=${keyed(1, 'en')}></p>`,
  'child directives': html`${keyed(1, 'a')}${guard([], () => 'b')}${cache(html`<i>c</i>`)}${until(new Promise(() => {}), 'd')}`,
  'both repeats': html`${repeat([1, 2], String)}${litRepeat([3, 4], String, (n) => html`<i>${n}</i>`)}`,
  'unsafeHTML, which it balances': html`<div>${unsafeHTML('<b>a</div><!-- b')}</div><p>c</p>`,
  'reflected properties': html`<label .className=${'a'} .htmlFor=${'b'} .hidden=${true} .ariaLabel=${'c'} .tabIndex=${0} .other=${1}></label><button .disabled=${true}></button><button disabled .disabled=${false}></button>`,
  'content properties': html`<p .textContent=${'<a>'}></p><div .innerHTML=${'<b>a</div>'}></div><i .innerHTML=${nothing}></i>`,
  'a tag that is not ours': html`<not-ours a=${1} .b=${2} .id=${'c'}><i>${3}</i></not-ours>`,
  'a script and a template without bindings': html`<script type="text/plain">a < b && c</script><template><p>a</p></template>${1}`,
};

describe('a template on a server', () => {
  for (const [name, value] of Object.entries(SAME_AS_LIT)) {
    it(`gives what lit gives for ${name}`, async () => {
      const rendered = document.createElement('main');
      render(value, rendered);
      expect(outline(await served(value))).to.equal(outline(rendered));
    });
  }

  it('leaves no marker in what no element renders', async () => {
    const item = hookView((text) => html`<li>${text}</li>`);
    expect(await renderToString(html`<ul>${['a', item('b')]}</ul><!-- c -->${1}`)).to.equal(
      '<ul>a<li>b</li></ul><!-- c -->1',
    );
  });

  it('may be a whole document', async () => {
    const page = html`<!doctype html><html lang=${'fr'}><head><title>${'a<'}</title></head><body>${'b'}</body></html>`;
    expect(await renderToString(page)).to.equal(
      '<!doctype html><html lang="fr"><head><title>a&lt;</title></head><body>b</body></html>',
    );
  });

  it('writes a list in a title as text, and U+FFFD for a NUL', async () => {
    expect(await renderToString(html`<title>${['a', null, nothing, ['\0']]}</title>`)).to.equal(
      '<title>a\uFFFD</title>',
    );
  });

  it('gives every style the nonce', async () => {
    const root = await served(html`<style>a>b{}</style><svg><style>c{}</style></svg>`, {
      nonce: 'n',
    });
    const styles = [...root.querySelectorAll('style')];
    expect(styles.map((style) => [style.getAttribute('nonce'), style.textContent])).to.deep.equal([
      ['n', 'a>b{}'],
      ['n', 'c{}'],
    ]);
  });
});

describe('a field on a server', () => {
  const field = async (value, template) => {
    const view = hookView(() => template(bind(useState(value))));
    return (await served(view())).firstElementChild;
  };
  const chosen = (select) => [...select.selectedOptions].map((option) => option.value);

  it('shows a bound text, number or nothing', async () => {
    expect((await field('a', (it) => html`<input value="b" ${it}>`)).value).to.equal('a');
    expect((await field(0, (it) => html`<input ${it} type="number">`)).value).to.equal('0');
    expect((await field(undefined, (it) => html`<input ${it}>`)).value).to.equal('');
    expect((await field('a', (it) => html`<textarea ${it}></textarea>`)).value).to.equal('a');
  });

  it('ticks a bound checkbox and the radio with the value', async () => {
    expect((await field(true, (it) => html`<input ${it} type="checkbox">`)).checked).to.equal(true);
    expect(
      (await field(false, (it) => html`<input type="checkbox" checked ${it}>`)).checked,
    ).to.equal(false);
    expect((await field(2, (it) => html`<input type="radio" ${it} value=${2}>`)).checked).to.equal(
      true,
    );
    expect((await field(2, (it) => html`<input type="radio" ${it}>`)).checked).to.equal(false);
  });

  it('chooses options by their value or their text, at any depth', async () => {
    const option = hookView((text) => html`<option> ${text}\n&amp; co </option>`);
    const options = html`<option selected>a</option><optgroup>${[option('b'), option('c')]}</optgroup><option value=${1}></option>`;
    expect(
      chosen(await field('c & co', (it) => html`<select ${it}>${options}</select>`)),
    ).to.deep.equal(['c & co']);
    expect(
      chosen(await field(['b & co', 1], (it) => html`<select ${it} multiple>${options}</select>`)),
    ).to.deep.equal(['b & co', '1']);
    expect(
      chosen(await field(undefined, (it) => html`<select ${it} multiple>${options}</select>`)),
    ).to.deep.equal([]);
    expect(
      chosen((await served(html`<select .value=${1}>${options}</select>`)).firstChild),
    ).to.deep.equal(['1']);
  });

  it('shows .value and .checked', async () => {
    const root = await served(
      html`<input .value=${live('a')}><input type="checkbox" .checked=${false}><input type="checkbox" .checked=${true}>`,
    );
    expect(outline(root)).to.equal(
      '<input value=a></><input type=checkbox></><input checked type=checkbox></>',
    );
  });
});

describe('a template that a server cannot write', () => {
  const view = hookView(() => 'a');
  const REFUSED = [
    [() => html`<script>${'a'}</script>`, /binding inside <script>/],
    [() => html`<style>a { color: ${'red'} }</style>`, /binding inside <style>/],
    [() => svg`<style>${'a'}</style>`, /binding inside <style>/],
    [() => html`<script .textContent=${'a'}></script>`, /binding inside <script>/],
    [() => html`<script .text=${'a'}></script>`, /binding inside <script>/],
    [() => html`<style .innerHTML=${'a'}></style>`, /binding inside <style>/],
    [() => html`<iframe>${'a'}</iframe>`, /binding inside <iframe>/],
    [() => html`<template>${'a'}</template>`, /binding inside <template>/],
    [() => html`<p a=${1} a=${2}></p>`, /repeated attribute.*<p a=/],
    [() => html`<${'p'}></p>`, /tag name/],
    [() => html`<textarea>${html`<b></b>`}</textarea>`, /only text/],
    [() => html`<p title=${view()}></p>`, /view belongs between tags/],
    [() => html`<p ${bind(['a'])}></p>`, /bind in <p> needs/],
    [() => html`<input ${bind('a')}>`, /bind in <input> needs a binding/],
    [() => html`${document.createElement('p')}`, /DOM node/],
    [() => JSON.parse('{"_$litType$":1,"strings":["<b>"],"values":[]}'), /template strings array/],
  ];
  for (const [make, message] of REFUSED) {
    it(`is refused: ${make}`, async () => {
      expect((await rejection(renderToString(make()))).message).to.match(message);
    });
  }

  it('comes with a clear error for a bad option', async () => {
    for (const [options, message] of [
      [null, /an object as its options/],
      [{ nounce: 'a' }, /no option "nounce"/],
      [{ nonce: 1 }, /a string as its option "nonce"/],
      [{ idPrefix: 'a b' }, /without white space/],
      [{ onError: true }, /a function/],
      [{ signal: new AbortController() }, /an AbortSignal/],
      [{ context: ['key', 'value'] }, /pairs/],
      [{ context: [[undefined, 1]] }, /undefined as a context/],
    ]) {
      expect((await rejection(renderToString('a', options))).message).to.match(message);
    }
  });
});
