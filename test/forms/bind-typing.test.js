import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { html } from 'hook-element';
import { settled } from 'hook-element/testing';
import { container, nextTask } from '../support/elements.js';
import { isChromium } from '../support/engine.js';
import { mountBound, write } from './bound-field.js';

const textInput = (bound) => html`<input ${bound}>`;
const upperCase = (text) => text.toUpperCase();

describe('bind under a real keyboard', () => {
  before(function () {
    // The test runner can press keys in Chromium only.
    if (!isChromium) this.skip();
  });

  const filters = {
    'taken as it is': [(text) => text, 'Ax1yB', 4],
    changed: [upperCase, 'AX1YB', 4],
    'partly refused': [(text, current) => (/\d/.test(text) ? current : text), 'AxyB', 3],
  };
  for (const [name, [filter, text, caret]] of Object.entries(filters)) {
    it(`keeps the caret in mid-text when typing is ${name}`, async () => {
      const { field, state } = await mountBound('AB', textInput, filter);
      field.focus();
      field.setSelectionRange(1, 1);
      await sendKeys({ type: 'x1y' });
      expect([state.value, field.value, field.selectionStart]).to.eql([text, text, caret]);
    });
  }

  for (const [typed, number] of [
    ['-1.05', -1.05],
    ['1e2', 100],
    ['0.0', 0],
    ['-0.5', -0.5],
  ]) {
    it(`lets ${typed} be typed into a number input`, async () => {
      const { field, state } = await mountBound(7, (bound) => html`<input type="number" ${bound}>`);
      field.focus();
      field.select();
      await sendKeys({ type: typed });
      expect([state.value, field.value]).to.eql([number, typed]);
    });
  }

  it('lets words with spaces be typed into an email input', async () => {
    const { field, state } = await mountBound('', (bound) => html`<input type="email" ${bound}>`);
    field.focus();
    await sendKeys({ type: 'a b' });
    expect(state.value).to.equal('a b');
  });

  it('keeps a keystroke when a listener above renders before the field hears of it', async () => {
    const { element, field, state } = await mountBound('', textInput);
    element.addEventListener('input', () => element.requestUpdate(), true);
    field.focus();
    await sendKeys({ type: 'ab' });
    expect(state.value).to.equal('ab');
  });

  it('keeps a choice when a listener above renders before the select hears of it', async () => {
    const { element, field, state } = await mountBound(
      'a',
      (bound) => html`<select ${bound}><option>a</option><option>b</option></select>`,
    );
    element.shadowRoot.addEventListener('input', () => element.requestUpdate(), true);
    field.focus();
    await sendKeys({ type: 'b' });
    expect([state.value, field.value]).to.eql(['b', 'b']);
  });

  it('keeps a step of a range when a listener above renders first', async () => {
    const { element, field, state } = await mountBound(
      5,
      (bound) => html`<input type="range" ${bound}>`,
    );
    element.shadowRoot.addEventListener('input', () => element.requestUpdate(), true);
    field.focus();
    await sendKeys({ press: 'ArrowRight' });
    expect([state.value, field.value]).to.eql([6, '6']);
  });

  it('toggles a checkbox whose click handler renders', async () => {
    const { field, state } = await mountBound(
      false,
      (bound, host) => html`<input type="checkbox" ${bound} @click=${() => host.requestUpdate()}>`,
    );
    field.focus();
    await sendKeys({ press: 'Space' });
    expect([state.value, field.checked]).to.eql([true, true]);
  });

  it('shows the state again after a reset button is pressed', async () => {
    const { fields } = await mountBound(
      'a',
      (bound) => html`<form><input ${bound}><input type="reset"></form>`,
    );
    fields[1].focus();
    await sendKeys({ press: 'Enter' });
    await nextTask();
    await settled();
    expect(fields[0].value).to.equal('a');
  });
});

describe('bind and the selection', () => {
  it('leaves it alone in a render that changes nothing', async () => {
    const { element, field } = await mountBound('abcd', textInput);
    field.focus();
    field.setSelectionRange(1, 3, 'backward');
    element.requestUpdate();
    await settled();
    expect([field.selectionStart, field.selectionEnd, field.selectionDirection]).to.eql([
      1,
      3,
      'backward',
    ]);
  });

  it('keeps the caret in place when text is added after it', async () => {
    const { field, state } = await mountBound('abcd', textInput);
    field.focus();
    field.setSelectionRange(1, 1);
    await write(state, 'abcd and more');
    expect(field.selectionStart).to.equal(1);
  });

  it('keeps the caret at the end when that is where it was', async () => {
    const { field, state } = await mountBound('123', textInput);
    field.focus();
    field.setSelectionRange(3, 3);
    await write(state, '123-');
    expect(field.selectionStart).to.equal(4);
  });
});

describe('bind during IME composition', () => {
  const send = (field, type) => field.dispatchEvent(new CompositionEvent(type, { bubbles: true }));

  function compose(field, text) {
    field.value = text;
    field.dispatchEvent(new InputEvent('input', { bubbles: true, isComposing: true }));
    return settled();
  }

  it('updates the state, and writes to the field only when the composition ends', async () => {
    const { field, state } = await mountBound('', textInput, upperCase);
    send(field, 'compositionstart');
    await compose(field, 'ka');
    expect([field.value, state.value]).to.eql(['ka', 'KA']);
    send(field, 'compositionend');
    await settled();
    expect([field.value, state.value]).to.eql(['KA', 'KA']);
  });

  it('is not left waiting by a composition that a removal cut short', async () => {
    const { element, field, state } = await mountBound('', textInput);
    send(field, 'compositionstart');
    element.remove();
    container().append(element);
    await write(state, 'new');
    expect(field.value).to.equal('new');
  });
});
