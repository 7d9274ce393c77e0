import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import {
  bind,
  binding,
  hookScope,
  hookView,
  html,
  keyed,
  repeat,
  useEffect,
  useProperty,
  useState,
} from 'hook-element';
import { settled } from 'hook-element/testing';
import { cache } from 'lit/directives/cache.js';
import { keyed as litKeyed } from 'lit/directives/keyed.js';
import { repeat as litRepeat } from 'lit/directives/repeat.js';
import { mount } from '../support/elements.js';
import { isChromium } from '../support/engine.js';
import { act } from '../support/show.js';
import { edit, mountBound, write } from './bound-field.js';

const textInput = (bound) => html`<input ${bound}>`;
const numberInput = (bound) => html`<input type="number" ${bound}>`;
const send = (field, type) => act(() => field.dispatchEvent(new Event(type, { bubbles: true })));

function type(field, text) {
  field.value = text;
  return send(field, 'input');
}

async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 5));
}

describe('bind in a composition', () => {
  it('shows a write from elsewhere at once, and keeps it', async () => {
    const { field, state } = await mountBound('', textInput);
    await send(field, 'compositionstart');
    await type(field, 'hello');
    await write(state, '');
    expect(field.value).to.equal('');
    await send(field, 'compositionend');
    expect([field.value, state.value]).to.eql(['', '']);
  });

  it('keeps what a handler wrote, and shows it at the end', async () => {
    const clear = () => (state.value = '');
    const { field, state } = await mountBound(
      '',
      (bound) => html`<input ${bound} @input=${clear}>`,
    );
    await send(field, 'compositionstart');
    await type(field, 'hello');
    expect(field.value).to.equal('hello');
    await send(field, 'compositionend');
    expect([field.value, state.value]).to.eql(['', '']);
  });

  it('is not disturbed by a binding that lags', async () => {
    const { field, state } = await mountBound('', textInput, (_next, current) => current);
    await send(field, 'compositionstart');
    await type(field, 'k');
    await type(field, 'ka');
    await write(state, 'k');
    expect(field.value).to.equal('ka');
  });
});

describe('bind on a field that the user has emptied', () => {
  const answers = {
    'gives a default': [numberInput, 1, (next) => next ?? 5, '5'],
    'clamps it': [numberInput, 3, (next) => Math.max(next || 0, 2), '2'],
    'refuses it': [textInput, 'kept', (next, current) => next || current, 'kept'],
  };
  for (const [name, [template, initial, filter, shown]] of Object.entries(answers)) {
    it(`leaves it empty until they leave, where the binding ${name}`, async () => {
      const { element, field } = await mountBound(initial, template, filter);
      field.focus();
      await edit(field, '');
      await act(() => element.requestUpdate());
      expect(field.value).to.equal('');
      await act(() => (field.blur(), field.dispatchEvent(new Event('blur'))));
      expect(field.value).to.equal(shown);
    });
  }

  it('leaves it empty where an effect supplies the default', async () => {
    const element = await mount(() => {
      const amount = useState(3);
      useEffect(() => void (amount.value ??= 1));
      return numberInput(bind(amount));
    });
    const field = element.shadowRoot.firstElementChild;
    field.focus();
    await type(field, '');
    expect(field.value).to.equal('');
  });

  it('shows a later write from elsewhere', async () => {
    const { field, state } = await mountBound(3, numberInput, (next) => next ?? 1);
    field.focus();
    await edit(field, '');
    await write(state, 7);
    expect(field.value).to.equal('7');
  });

  it('restores it for another write that is refused, and without the focus', async () => {
    const { field } = await mountBound('kept', textInput, (_next, current) => current);
    await edit(field, '');
    expect(field.value).to.equal('kept');
    field.focus();
    await edit(field, '');
    await edit(field, 'x');
    expect(field.value).to.equal('kept');
  });

  it('lets a property with a default be retyped, with a real keyboard', async function () {
    if (!isChromium) this.skip();
    const properties = { amount: { type: Number, default: 1 } };
    const element = await mount({ properties }, (host) =>
      numberInput(bind(useProperty(host, 'amount'))),
    );
    element.shadowRoot.firstElementChild.select();
    element.shadowRoot.firstElementChild.focus();
    await sendKeys({ press: 'Backspace' });
    await sendKeys({ type: '-5' });
    expect(element.amount).to.equal(-5);
  });
});

describe('bind through a reset', () => {
  const options = html`<option>a</option><option>b</option><option selected>c</option>`;
  const fields = {
    'a text input': ['b', (bound) => html`<input name="f" value="c" ${bound}>`, 'f=b'],
    'a password': ['b', (bound) => html`<input name="f" type="password" ${bound}>`, 'f=b'],
    'a textarea': ['b', (bound) => html`<textarea name="f" ${bound}>c</textarea>`, 'f=b'],
    'a range': [7, (bound) => html`<input name="f" type="range" ${bound}>`, 'f=7'],
    'a ticked checkbox': [true, (bound) => html`<input name="f" type="checkbox" ${bound}>`, 'f=on'],
    'an empty checkbox': [
      false,
      (bound) => html`<input name="f" type="checkbox" checked ${bound}>`,
      '',
    ],
    radios: [
      'b',
      (bound) =>
        html`<input name="f" type="radio" value="b" ${bound}><input name="f" type="radio" value="c" checked ${bound}>`,
      'f=b',
    ],
    'a select': ['b', (bound) => html`<select name="f" ${bound}>${options}</select>`, 'f=b'],
    'a multiple select': [
      ['a', 'b'],
      (bound) => html`<select name="f" multiple ${bound}>${options}</select>`,
      'f=a&f=b',
    ],
  };
  for (const [name, [value, template, data]] of Object.entries(fields)) {
    it(`keeps the value of ${name} throughout, and leaves its markup as it was`, async () => {
      const { field } = await mountBound(value, (bound) => html`<form>${template(bound)}</form>`);
      const { form } = field;
      const read = () => String(new URLSearchParams(new FormData(form)));
      const readDefaults = () =>
        String(
          [...form.querySelectorAll('*')].map((node) => [
            node.defaultValue,
            node.defaultChecked,
            node.defaultSelected,
          ]),
        );
      const defaults = readDefaults();
      form.reset();
      form.reset();
      expect(read()).to.equal(data);
      await until(() => readDefaults() === defaults);
      expect(read()).to.equal(data);
    });
  }

  it('has the value that a reset handler wrote', async () => {
    const onReset = () => (state.value = 'first');
    const { field, state } = await mountBound(
      'a',
      (bound) => html`<form @reset=${onReset}>${textInput(bound)}</form>`,
    );
    field.form.reset();
    expect(field.value).to.equal('first');
  });
});

describe('bind on a select whose options come from a view', () => {
  for (const [value, isMultiple] of [
    ['b', false],
    [['b'], true],
  ]) {
    it(`chooses ${JSON.stringify(value)} when it arrives, and when it changes its place`, async () => {
      let names;
      const options = hookView(() =>
        (names = useState([])).value.map((name) => html`<option>${name}</option>`),
      );
      const { field } = await mountBound(
        value,
        (bound) =>
          html`<select ?multiple=${isMultiple} ${bound}><optgroup>${options()}</optgroup></select>`,
      );
      await write(names, ['a', 'b']);
      expect(field.selectedIndex).to.equal(1);
      await write(names, ['b', 'a']);
      expect(field.selectedIndex).to.equal(0);
    });
  }
});

describe('bind lets go of its field when it is replaced', () => {
  const replacements = {
    'by a list': (field, isGone) => (isGone ? ['item'] : field),
    'by a list, from deep in a template': (field, isGone) => (isGone ? [] : html`<p>${field}</p>`),
    'by text': (field, isGone) => (isGone ? 'text' : field),
    'by another template': (field, isGone) => (isGone ? html`<p></p>` : field),
    'by a view': (field, isGone) => (isGone ? hookScope(() => 'view') : field),
    'by repeat': (field, isGone) => (isGone ? repeat([1], String) : field),
    'by lit’s repeat': (field, isGone) => (isGone ? litRepeat([1], String) : field),
    'under keyed': (field, isGone) => keyed(isGone, field),
    'under lit’s keyed': (field, isGone) => litKeyed(isGone, field),
    'under lit’s cache': (field, isGone) => cache(isGone ? html`<p></p>` : field),
    'as an item of a list': (field, isGone) => (isGone ? [] : [field]),
    'as a row of repeat': (field, isGone) => repeat([isGone], String, () => field),
    'as a row of lit’s repeat': (field, isGone) => litRepeat([isGone], String, () => field),
  };
  for (const [name, place] of Object.entries(replacements)) {
    it(name, async () => {
      const writes = [];
      const text = binding(
        () => '',
        (next) => writes.push(next),
      );
      const element = await mount({ properties: { isGone: Boolean } }, ({ isGone }) =>
        place(textInput(bind(text)), isGone),
      );
      const field = element.shadowRoot.querySelector('input');
      await edit(field, 'early');
      await act(() => (element.isGone = true));
      await edit(field, 'late');
      await settled();
      expect([...new Set(writes)]).to.eql(['early']);
    });
  }
});
