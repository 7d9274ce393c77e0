import 'hook-element/hydrate';
import { expect } from '@open-wc/testing';
import { bind, live, useState } from 'hook-element';
import { html } from 'lit/static-html.js';
import { load, staticTag } from '../server/helpers.js';
import { captureWarnings } from '../support/capture.js';

/** Shows `template(state)`, lets `edit` change its first element, and only then hydrates. */
async function edited(initial, template, edit) {
  const warnings = captureWarnings();
  const result = {};
  const tag = staticTag(() => template((result.state = useState(initial))));
  const { host } = await load(html`<${tag} defer-hydration></${tag}>`);
  result.field = host.shadowRoot.firstElementChild;
  edit(result.field);
  host.removeAttribute('defer-hydration');
  await host.updateComplete;
  expect(warnings).to.deep.equal([]);
  return result;
}

const options = html`<option>a</option><option>b</option><option>c</option>`;

describe('what the user did before hydration', () => {
  it('stays in a text field, with the focus and the caret, and reaches a bound state', async () => {
    const { field, state } = await edited(
      'a',
      (text) => html`<input ${bind(text)}>`,
      (input) => {
        input.focus();
        input.value = 'typed';
        input.setSelectionRange(1, 2);
      },
    );
    expect([state.value, field.value, field.selectionStart, field.selectionEnd]).to.deep.equal([
      'typed',
      'typed',
      1,
      2,
    ]);
    expect(field.getRootNode().activeElement === field).to.equal(true);
  });

  const CASES = {
    textarea: [
      'a',
      (it) => html`<textarea ${bind(it)}></textarea>`,
      (field) => (field.value = 'b'),
      'b',
    ],
    'emptied field': ['a', (it) => html`<input ${bind(it)}>`, (field) => (field.value = ''), ''],
    number: [1, (it) => html`<input type="number" ${bind(it)}>`, (field) => (field.value = '2'), 2],
    checkbox: [
      true,
      (it) => html`<input type="checkbox" ${bind(it)}>`,
      (field) => field.click(),
      false,
    ],
    radio: [
      2,
      (it) => [1, 2].map((n) => html`<input type="radio" name="n" value=${n} ${bind(it)}>`),
      (field) => field.click(),
      1,
    ],
    select: [
      'b',
      (it) => html`<select ${bind(it)}>${options}</select>`,
      (field) => (field.value = 'a'),
      'a',
    ],
    'multiple select': [
      ['b'],
      (it) => html`<select multiple ${bind(it)}>${options}</select>`,
      (field) => (field.options[2].selected = true),
      ['b', 'c'],
    ],
    '.value with @input': [
      'a',
      (it) =>
        html`<input .value=${live(it.value)} @input=${(event) => (it.value = event.target.value)}>`,
      (field) => (field.value = 'b'),
      'b',
    ],
    '.checked with @change': [
      false,
      (it) =>
        html`<input type="checkbox" .checked=${it.value} @change=${(event) => (it.value = event.target.checked)}>`,
      (field) => field.click(),
      true,
    ],
  };
  for (const [name, [initial, template, edit, expected]] of Object.entries(CASES)) {
    it(`reaches the state of a ${name}`, async () => {
      const shown = (field) => [field.value, field.checked, field.selectedOptions?.length];
      let before;
      const { field, state } = await edited(
        initial,
        template,
        (field) => (edit(field), (before = shown(field))),
      );
      expect([state.value, shown(field)]).to.deep.equal([expected, before]);
    });
  }

  it('stays in a field that no state hears', async () => {
    const { field } = await edited(
      'a',
      ({ value }) => html`<textarea>${value}</textarea>`,
      (area) => (area.value = 'b'),
    );
    expect(field.value).to.equal('b');
  });

  it('stays in a details', async () => {
    const { field } = await edited(
      false,
      ({ value }) => html`<details ?open=${value}></details>`,
      (details) => (details.open = true),
    );
    expect(field.open).to.equal(true);
  });

  it('is nothing for a field that made up its own value', async () => {
    const template = (it) =>
      html`<select ${bind(it)}>${options}</select><input type="range" ${bind(it)}><input type="color" ${bind(it)}>`;
    expect((await edited(undefined, template, () => {})).state.value).to.equal(undefined);
  });
});
