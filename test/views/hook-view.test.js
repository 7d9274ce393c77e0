import { expect } from '@open-wc/testing';
import {
  createContext,
  hookScope,
  hookView,
  html,
  nothing,
  repeat,
  svg,
  useContext,
  useEffect,
  useState,
} from 'hook-element';
import { settled } from 'hook-element/testing';
import { cache } from 'lit/directives/cache.js';
import { captureErrors } from '../support/capture.js';
import { container, mount, textOf } from '../support/elements.js';
import { logging } from '../support/probe.js';

let log, counts;
beforeEach(() => ([log, counts] = [[], {}]));

function useCounter(name) {
  counts[name] = useState(0);
  useEffect(logging(log, name), []);
  return html`<b>${name}${counts[name].value}</b>`;
}
const counter = hookView(useCounter);

/** Mounts an element that shows `template(input)`, and gives it `change(input)`. */
async function mountTemplate(template, input) {
  const element = await mount(() => template(input));
  element.change = (next) => {
    input = next;
    element.requestUpdate();
    return settled();
  };
  return element;
}

const kinds = { hookView: counter, hookScope: (name) => hookScope(() => useCounter(name)) };
for (const [kind, view] of Object.entries(kinds)) {
  describe(kind, () => {
    it('adds no element, and renders by itself with the state of its position', async () => {
      let renders = 0;
      const element = await mount(() => (renders++, html`${view('a')}${view('b')}`));
      counts.b.value = 1;
      await settled();
      expect([textOf(element), renders]).to.eql(['a0b1', 1]);
      expect([...element.shadowRoot.children].map((child) => child.localName)).to.eql(['b', 'b']);
    });

    it("keeps its state and nodes through its parent's renders", async () => {
      const element = await mountTemplate(view, 'a');
      const node = element.shadowRoot.firstElementChild;
      counts.a.value = 1;
      await element.change('b');
      expect([textOf(element), log, node.isConnected]).to.eql(['b1', ['+a'], true]);
    });

    it('has state that follows the key in repeat', async () => {
      const element = await mountTemplate(
        (names) =>
          repeat(
            names,
            (name) => name,
            (name) => view(name),
          ),
        'abc',
      );
      counts.a.value = 1;
      counts.c.value = 3;
      await element.change('cab');
      counts.c.value += 1;
      await settled();
      expect([textOf(element), log]).to.eql(['c4a1b0', ['+a', '+b', '+c']]);
    });

    const places = {
      'a condition': (isIn) => html`<p>${isIn ? view('a') : nothing}</p>`,
      'the top of a body': (isIn) => (isIn ? view('a') : ''),
      'a template that is replaced': (isIn) => (isIn ? html`<p>${view('a')}</p>` : html`<i></i>`),
      'a position that takes an equal template': (isIn) => html`${isIn ? view('a') : ''}`,
      'the end of an array': (isIn) => (isIn ? ['', view('a')] : ['']),
      'a direct item of repeat': (isIn) =>
        repeat(
          isIn ? 'a' : '',
          (name) => name,
          (name) => view(name),
        ),
      'a repeat that is replaced': (isIn) => (isIn ? repeat('a', (name) => view(name)) : ''),
      'another scope': (isIn) => hookScope(() => (isIn ? view('a') : '')),
      'a scope that goes with it': (isIn) =>
        isIn ? hookScope(() => hookScope(() => view('a'))) : '',
    };
    for (const [place, template] of Object.entries(places)) {
      it(`is cleaned up when taken out of ${place}, and starts fresh`, async () => {
        const element = await mountTemplate(template, true);
        const gone = counts.a;
        gone.value = 1;
        await settled();
        await element.change(false);
        gone.value = 2;
        await settled();
        expect([textOf(element), log]).to.eql(['', ['+a', '-a']]);
        await element.change(true);
        expect([textOf(element), log.slice(2)]).to.eql(['a0', ['+a']]);
      });
    }

    it('stops with its element, and comes back with the latest state', async () => {
      const element = await mountTemplate(view, 'a');
      element.remove();
      counts.a.value = 1;
      await settled();
      expect([textOf(element), log]).to.eql(['a0', ['+a', '-a']]);
      container().append(element);
      await settled();
      expect([textOf(element), log.slice(2)]).to.eql(['a1', ['+a']]);
    });

    it('does not start again on a return whose render takes it out', async () => {
      const element = await mountTemplate(places['a condition'], true);
      element.remove();
      await element.change(false);
      container().append(element);
      await settled();
      expect([textOf(element), log]).to.eql(['', ['+a', '-a']]);
    });

    it("stops in lit's cache, and comes back with its state", async () => {
      const element = await mountTemplate(
        (isIn) => cache(places['a template that is replaced'](isIn)),
        true,
      );
      counts.a.value = 1;
      await element.change(false);
      await element.change(true);
      expect([textOf(element), log]).to.eql(['a1', ['+a', '-a', '+a']]);
    });

    it("never starts if its parent's new template throws while it is written", async () => {
      const errors = captureErrors();
      const element = await mountTemplate(
        (title) => html`${view('a')}<p title="a ${title}"></p>`,
        Object.create(null),
      );
      expect([errors.length, log]).to.eql([1, []]);
      await element.change('fine');
      expect([textOf(element), log]).to.eql(['a0', ['+a']]);
    });
  });
}

describe('inline scopes', () => {
  it('of two hookViews at one position share neither state nor nodes', async () => {
    const element = await mountTemplate((view) => view('a'), counter);
    for (const next of [hookView(useCounter), kinds.hookScope, counter]) {
      const node = element.shadowRoot.firstElementChild;
      counts.a.value = 1;
      await element.change(next);
      expect([textOf(element), node.isConnected, log.slice(-2)]).to.eql([
        'a0',
        false,
        ['-a', '+a'],
      ]);
    }
  });

  it('clean up the scopes inside a hookView that another replaces', async () => {
    const [first, second] = ['a', 'b'].map((name) => hookView(() => counter(name)));
    await (await mountTemplate((view) => view(), first)).change(second);
    expect(log).to.eql(['+a', '-a', '+b']);
  });

  it('run again with their parent: a hookView only for other arguments, a hookScope always', async () => {
    const view = hookView((...args) => void log.push(args));
    let scopeRuns = 0;
    const stableBody = () => void scopeRuns++;
    const element = await mountTemplate(
      (args) => html`${view(...args)}${hookScope(stableBody)}`,
      [NaN, 0],
    );
    for (const args of [[NaN, 0], [NaN, -0], [NaN], [NaN, undefined]]) await element.change(args);
    expect(log).to.eql([[NaN, 0], [NaN, -0], [NaN], [NaN, undefined]]);
    expect(scopeRuns).to.equal(5);
  });

  it('run once when their state and their arguments change together', async () => {
    const view = hookView((n) => void log.push([n, (counts.own = useState(0)).value]));
    const element = await mountTemplate(view, 0);
    counts.own.value = 1;
    await element.change(2);
    expect(log).to.eql([
      [0, 0],
      [2, 1],
    ]);
  });

  it('give one value its own state in each position', async () => {
    let made = 0;
    const value = hookScope(() => useState(() => ++made).value);
    expect(textOf(await mount(() => html`${value}${value}`))).to.equal('12');
  });

  it('see the context of their place, not of where they were made', async () => {
    const Theme = createContext('outside');
    const value = hookScope(() => useContext(Theme));
    expect(textOf(await mount(() => html`${Theme.Provider('inside', value)} ${value}`))).to.equal(
      'inside outside',
    );
  });

  it('work in a table, a select and an svg', async () => {
    const { shadowRoot } = await mount(
      () => html`
        <table><tbody>${hookScope(() => html`<tr><td></td></tr>`)}</tbody></table>
        <select>${hookScope(() => html`<option></option>`)}</select>
        <svg>${hookScope(() => svg`<circle></circle>`)}</svg>`,
    );
    expect(shadowRoot.querySelectorAll('tbody > tr, select > option').length).to.equal(2);
    expect(shadowRoot.querySelector('svg > circle') instanceof SVGElement).to.equal(true);
  });

  it('keep their last DOM when they throw, and stop neither parent nor sibling', async () => {
    const errors = captureErrors();
    const parse = hookView((text) => JSON.parse(text));
    const element = await mountTemplate(
      (text) => html`${parse(text)} ${text} ${hookScope(() => text)}`,
      '1',
    );
    await element.change('{');
    expect([textOf(element), errors.length]).to.eql(['1 { {', 1]);
    await element.change('2');
    expect(textOf(element)).to.equal('2 2 2');
  });

  it('name the view in an error', async () => {
    const errors = captureErrors();
    const view = hookView(function todoRow(isDone) {
      if (isDone) useState(0);
    });
    await (await mountTemplate(view, false)).change(true);
    expect(errors[0].message).to.include('todoRow');
  });

  it('ask for a function when given content', () => {
    expect(() => hookScope(html`<p></p>`)).to.throw(/hookScope.*function/);
    expect(() => hookView()).to.throw(/hookView.*function/);
  });
});
