import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { settled } from 'hook-element/testing';
import { container, nextTask, textOf } from '../support/elements.js';
import { isChromium } from '../support/engine.js';
import '../../stories/examples/combobox/trip-form.ts';

describe('<combo-box> in a form, under a real keyboard and mouse', () => {
  let page, from, to, input;

  before(function () {
    // The test runner can press keys in Chromium only.
    if (!isChromium) this.skip();
  });

  beforeEach(async () => {
    page = container().appendChild(document.createElement('trip-form'));
    await settled();
    [from, to] = page.shadowRoot.querySelectorAll('combo-box');
    input = to.shadowRoot.querySelector('input');
    to.focus();
  });

  async function press(...keys) {
    for (const chord of keys) {
      const [key, modifier] = chord.split('+').reverse();
      if (modifier) await sendKeys({ down: modifier });
      await sendKeys(/^[A-Z]/.test(key) ? { press: key } : { type: key });
      if (modifier) await sendKeys({ up: modifier });
    }
    await nextTask();
    await settled();
  }

  async function click(node) {
    const { x, y, width, height } = node.getBoundingClientRect();
    await sendMouse({ type: 'click', position: [x + width / 2, y + height / 2].map(Math.round) });
    await settled();
  }

  const report = () => textOf(page.shadowRoot.querySelector('output'));
  const rows = () => [...to.shadowRoot.querySelectorAll('[role=option]')];
  const isOpen = () => to.matches(':state(open)');
  const activeLabel = () =>
    to.shadowRoot.getElementById(input.getAttribute('aria-activedescendant'))?.textContent;

  it('filters without accents, chooses with Enter, and submits with the next', async () => {
    await press('sao');
    expect([rows().map(textOf), input.ariaExpanded]).to.eql([['São Paulo'], 'true']);
    await press('ArrowDown', 'Enter');
    expect([input.value, isOpen(), report()]).to.eql([
      'São Paulo',
      false,
      'Draft: from OSL to GRU',
    ]);
    await press('Enter');
    expect(report()).to.equal('Booked: from OSL to GRU');
  });

  it('goes round the options, and passes over a disabled one', async () => {
    const seen = [];
    for (const keys of [['ArrowUp'], ['ArrowDown'], ['li', 'ArrowDown']]) {
      await press(...keys);
      seen.push(activeLabel());
    }
    expect(seen).to.eql(['Seoul', 'Auckland', 'Lisbon']);
  });

  it('opens and closes with Alt, returns to the text with Home, and chooses with Tab', async () => {
    const seen = [];
    for (const keys of [['Alt+ArrowDown'], ['ArrowDown'], ['Home'], ['Alt+ArrowUp']]) {
      await press(...keys);
      seen.push([isOpen(), activeLabel()]);
    }
    expect(seen).to.eql([
      [true, undefined],
      [true, 'Auckland'],
      [true, undefined],
      [false, undefined],
    ]);
    await press('ArrowDown', 'Tab');
    expect([to.value, to.matches(':focus-within')]).to.eql(['AKL', false]);
  });

  it('fires input and change for a choice, and neither for typing', async () => {
    const heard = [];
    for (const type of ['input', 'change']) {
      to.form.addEventListener(type, () => heard.push([type, new FormData(to.form).get('to')]));
    }
    await press('osl', 'ArrowDown', 'Enter', 'Tab');
    expect(heard).to.eql([
      ['input', 'OSL'],
      ['change', 'OSL'],
    ]);
  });

  it('takes a typed name when the user leaves, drops other text, and can be emptied', async () => {
    const seen = [];
    for (const keys of [['seoul'], ['nowhere'], ['Backspace']]) {
      to.focus();
      input.select();
      await press(...keys, 'Tab');
      seen.push([to.value, input.value]);
    }
    expect(seen).to.eql([
      ['ICN', 'Seoul'],
      ['ICN', 'Seoul'],
      ['', ''],
    ]);
  });

  it('goes back to its choice on Escape, from an emptied field too', async () => {
    const seen = [];
    to.value = 'LIS';
    for (const key of ['x', 'Backspace']) {
      await settled();
      input.select();
      await press(key, 'Escape');
      seen.push([input.value, isOpen()]);
    }
    expect(seen).to.eql([
      ['Lisbon', false],
      ['Lisbon', false],
    ]);
  });

  it('chooses with the mouse, and keeps the focus', async () => {
    await click(to.shadowRoot.querySelector('button'));
    await click(rows()[3]);
    expect([to.value, isOpen()]).to.eql(['', true]);
    await click(rows()[1]);
    expect([to.value, isOpen(), to.shadowRoot.activeElement === input]).to.eql([
      'CPT',
      false,
      true,
    ]);
  });

  it('is required, and resets to its attribute', async () => {
    await press('Enter');
    expect([report(), to.validity.valueMissing]).to.eql(['', true]);
    from.value = to.value = 'LIS';
    to.form.reset();
    expect([...new FormData(to.form).values()]).to.eql(['OSL', '']);
  });

  it('tells of typing, and opens and closes by its methods', async () => {
    const searches = [];
    to.addEventListener('combo-search', ({ detail }) => searches.push(detail));
    await press('zz');
    expect([searches, textOf(to)]).to.eql([['z', 'zz'], 'To We do not fly there. Options: 0']);
    to.hide();
    from.show();
    await settled();
    expect([isOpen(), input.value, from.matches(':state(open)')]).to.eql([false, '', true]);
  });
});
