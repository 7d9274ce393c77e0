import { expect } from '@open-wc/testing';
import { bind, html, nothing, render, useState } from 'hook-element';
import { settled } from 'hook-element/testing';
import { captureErrors } from '../support/capture.js';
import { container, mount, nextTask } from '../support/elements.js';
import { edit, mountBound, write } from './bound-field.js';

const textInput = (bound) => html`<input ${bound}>`;
const refuse = (_next, current) => current;
const options = (values) => values.map((value) => html`<option value=${value}>${value}</option>`);
const radios = (values) => (bound) =>
  values.map((value) => html`<input ${bound} type="radio" name="group" value=${value}>`);
const checkedOf = (fields) => fields.map((field) => field.checked);

describe('bind on text', () => {
  const templates = {
    'an input': textInput,
    'an email input, which has no selection': (bound) => html`<input type="email" ${bound}>`,
    'a textarea': (bound) => html`<textarea ${bound}></textarea>`,
  };
  for (const [name, template] of Object.entries(templates)) {
    it(`works both ways on ${name}`, async () => {
      const { field, state } = await mountBound('a', template);
      field.focus();
      expect(field.value).to.equal('a');
      await edit(field, '12');
      expect(state.value).to.equal('12');
      await write(state, '<b>');
      expect(field.value).to.equal('<b>');
    });
  }

  it('shows null and undefined as empty', async () => {
    const { field, state } = await mountBound(undefined, textInput);
    expect(field.value).to.equal('');
    await write(state, 'a');
    await write(state, null);
    expect([field.value, state.value]).to.eql(['', null]);
  });

  it('writes once for one edit', async () => {
    const writes = [];
    await edit((await mountBound('', textInput, (next) => (writes.push(next), next))).field, 'a');
    expect(writes).to.eql(['a']);
  });

  it('has the value in the state before a handler of the template runs', async () => {
    let seen;
    const onInput = () => (seen = state.value);
    const { field, state } = await mountBound(
      '',
      (bound) => html`<input @input=${onInput} ${bound}>`,
    );
    await edit(field, 'a');
    expect(seen).to.equal('a');
  });

  it('puts the field back when a write is refused', async () => {
    const { field } = await mountBound('kept', textInput, refuse);
    await edit(field, 'other');
    expect(field.value).to.equal('kept');
  });

  it('empties the field when a handler clears what was just typed', async () => {
    const clear = () => (state.value = '');
    const { field, state } = await mountBound(
      '',
      (bound) => html`<input ${bound} @change=${clear}>`,
    );
    await edit(field, 'a');
    expect([field.value, state.value]).to.eql(['', '']);
  });

  it('keeps two fields on one binding in step', async () => {
    const { fields } = await mountBound('', (bound) => [textInput(bound), textInput(bound)]);
    await edit(fields[1], 'a');
    expect(fields[0].value).to.equal('a');
  });
});

describe('bind on numbers', () => {
  const numberInput = (bound) => html`<input type="number" ${bound}>`;

  it('gives a number, and undefined for an empty input', async () => {
    const { field, state } = await mountBound(0, numberInput);
    expect(field.value).to.equal('0');
    await edit(field, '');
    expect([state.value, field.value]).to.eql([undefined, '']);
    await edit(field, '-1.5');
    expect(state.value).to.equal(-1.5);
  });

  it('does not tidy another spelling of the same number', async () => {
    const { field, state } = await mountBound(0, numberInput);
    await edit(field, '1.50');
    expect([state.value, field.value]).to.eql([1.5, '1.50']);
  });

  it('sets a range whose type and limits come later in the tag', async () => {
    const { element, field, state } = await mountBound(
      500,
      (bound, { extra = 1000 }) => html`<input ${bound} type=${'range'} max=${extra}>`,
    );
    expect(field.value).to.equal('500');
    for (const max of [100, 1000]) {
      element.extra = max;
      await settled();
    }
    expect([field.value, state.value]).to.eql(['500', 500]);
    await edit(field, '7');
    expect(state.value).to.equal(7);
  });
});

describe('bind on checkboxes and radios', () => {
  const checkbox = (bound) => html`<input type="checkbox" ${bound}>`;

  it('gives a boolean for a checkbox', async () => {
    const { field, state } = await mountBound(true, checkbox);
    expect(field.checked).to.equal(true);
    field.click();
    expect(state.value).to.equal(false);
    await write(state, true);
    expect(field.checked).to.equal(true);
  });

  it("leaves a checkbox's value alone when its type comes later in the tag", async () => {
    const { field } = await mountBound(true, (bound) => html`<input ${bound} type=${'checkbox'}>`);
    expect([field.checked, field.value]).to.eql([true, 'on']);
  });

  it("leaves a radio's value alone when its type comes later in the tag", async () => {
    const { fields } = await mountBound('b', (bound) =>
      ['a', 'b'].map((value) => html`<input value=${value} ${bound} type=${'radio'}>`),
    );
    expect(fields.map((field) => field.value)).to.eql(['a', 'b']);
    expect(checkedOf(fields)).to.eql([false, true]);
  });

  it('checks the radio with the bound value, or none', async () => {
    const { fields, state } = await mountBound('b', radios(['a', 'b']));
    expect(checkedOf(fields)).to.eql([false, true]);
    fields[0].click();
    await settled();
    expect([state.value, checkedOf(fields)]).to.eql(['a', [true, false]]);
    await write(state, undefined);
    expect(checkedOf(fields)).to.eql([false, false]);
  });

  for (const values of [
    [1, 2],
    [true, false],
  ]) {
    it(`keeps a ${typeof values[0]} that is bound to radios one`, async () => {
      const { fields, state } = await mountBound(values[0], radios(values));
      fields[1].click();
      expect(state.value).to.equal(values[1]);
    });
  }

  it('ignores an event from a radio that is not checked', async () => {
    const { fields, state } = await mountBound('a', radios(['a', 'b']));
    fields[0].checked = false;
    await edit(fields[0]);
    expect([state.value, fields[0].checked]).to.eql(['a', true]);
  });

  it('follows radios whose values change', async () => {
    const { element, fields } = await mountBound('a', (bound, { extra = ['a', 'b'] }) =>
      radios(extra)(bound),
    );
    element.extra = ['b', 'a'];
    await settled();
    expect(checkedOf(fields)).to.eql([false, true]);
  });

  it('puts a checkbox and a radio group back when a write is refused', async () => {
    const { field } = await mountBound(false, checkbox, refuse);
    const { fields } = await mountBound(
      'a',
      (bound) => [radios(['a', 'b'])(bound), html`<input type="radio">`],
      refuse,
    );
    field.click();
    fields[1].click();
    await settled();
    expect(checkedOf([field, ...fields])).to.eql([false, true, false, false]);
  });
});

describe('bind on a select', () => {
  const select =
    (values) =>
    (bound, { extra = values }) =>
      html`<select ${bound}>${options(extra)}</select>`;
  const multiple = (values) => (bound) =>
    html`<select ${bound} ?multiple=${true}>${options(values)}</select>`;
  const chosenIn = (field) => [...field.selectedOptions].map(({ value }) => value);

  function choose(field, values) {
    for (const option of field.options) option.selected = values.includes(option.value);
    return edit(field);
  }

  it('works both ways, with options from the same render', async () => {
    const { field, state } = await mountBound('b', select(['a', 'b', '3']));
    expect(field.value).to.equal('b');
    await edit(field, '3');
    expect(state.value).to.equal('3');
    await write(state, 'unknown');
    expect([field.selectedIndex, state.value]).to.eql([-1, 'unknown']);
  });

  it('chooses an option that a later render brings', async () => {
    const { element, field } = await mountBound('b', select([]));
    element.extra = ['a', 'b'];
    await settled();
    expect(field.value).to.equal('b');
  });

  it('keeps a number one, also after a choice that is none', async () => {
    const { field, state } = await mountBound(1, select(['', 'all', 1, 2]));
    const seen = [];
    for (const value of ['2', '', '1', 'all', '2']) {
      await edit(field, value);
      seen.push(state.value);
    }
    expect(seen).to.eql([2, '', 1, 'all', 2]);
  });

  it('keeps as text a choice that no number spells that way', async () => {
    const { field, state } = await mountBound(1, select([1, '02']));
    await edit(field, '02');
    expect([state.value, field.value]).to.eql(['02', '02']);
  });

  it('gives an array for multiple', async () => {
    const { field, state } = await mountBound(['a', 'c'], multiple(['a', 'b', 'c']));
    expect(chosenIn(field)).to.eql(['a', 'c']);
    await choose(field, ['b', 'c']);
    expect(state.value).to.eql(['b', 'c']);
    await write(state, undefined);
    expect(chosenIn(field)).to.eql([]);
    await choose(field, ['a']);
    expect(state.value).to.eql(['a']);
  });

  it('keeps numbers for multiple, also after nothing was chosen', async () => {
    const { field, state } = await mountBound([1], multiple([1, 2]));
    await choose(field, []);
    expect(state.value).to.eql([]);
    await choose(field, ['1', '2']);
    expect(state.value).to.eql([1, 2]);
  });
});

describe('the life of bind', () => {
  it('follows another binding at the same position, and lets go when it is taken out', async () => {
    let states;
    const element = await mount({ properties: { at: { type: Number, default: 0 } } }, ({ at }) => {
      states = [useState('a'), useState('b')];
      return html`<input ${states[at] ? bind(states[at]) : nothing}>`;
    });
    const field = element.shadowRoot.firstElementChild;
    element.at = 1;
    await settled();
    expect(field.value).to.equal('b');
    await edit(field, 'edited');
    element.at = 2;
    await settled();
    await edit(field, 'unbound');
    expect([field.value, ...states.map(([value]) => value)]).to.eql(['unbound', 'a', 'edited']);
  });

  it('shows the latest value after a removal and a return, and binds again', async () => {
    const { element, field, state } = await mountBound('a', textInput);
    element.remove();
    await write(state, 'b');
    container().append(element);
    await settled();
    expect(field.value).to.equal('b');
    await edit(field, 'c');
    expect(state.value).to.equal('c');
  });

  it('keeps the field in step with the state through a reset of its form', async () => {
    const { field, state } = await mountBound(
      'a',
      (bound) => html`<form>${textInput(bound)}</form>`,
    );
    field.form.reset();
    await nextTask();
    await settled();
    expect([field.value, state.value]).to.eql(['a', 'a']);
  });

  const misplaced = {
    'a div': (bound) => html`<div ${bound}></div>`,
    'a file input': (bound) => html`<input type="file" ${bound}>`,
    'an attribute': (bound) => html`<input value=${bound}>`,
    'a child position': (bound) => html`${bound}`,
  };
  for (const [place, template] of Object.entries(misplaced)) {
    it(`says where it belongs when it is in ${place}`, async () => {
      const errors = captureErrors();
      await mountBound('', template);
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.match(/bind.*input.*select.*textarea/);
    });
  }

  it('asks for a binding when given a value or a plain pair', () => {
    for (const value of ['text', undefined, ['text', () => {}]]) {
      expect(() => render(textInput(bind(value)), container())).to.throw(/bind needs a binding/);
    }
  });
});
