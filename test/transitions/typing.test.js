import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import {
  hookView,
  html,
  useDeferredValue,
  useLayoutEffect,
  useState,
  useTransition,
} from 'hook-element';
import { settled } from 'hook-element/testing';
import { mount } from '../support/elements.js';
import { isChromium } from '../support/engine.js';

const ROWS = Array.from({ length: 10_000 }, (_, index) => `row ${index}`);

/** Each gives the query for the list, and a function to call with what was typed. */
const WAYS = {
  useTransition() {
    const [query, setQuery] = useState('');
    const [, start] = useTransition();
    return [query, (text) => start(() => setQuery(text))];
  },
  useDeferredValue: (text) => [useDeferredValue(text), () => {}],
};

for (const [way, useQuery] of Object.entries(WAYS)) {
  describe(`typing into a field that filters 10,000 rows, with ${way}`, function () {
    this.timeout(60_000);
    let log, root, input;

    const list = hookView((query) => {
      log.push(`list ${query}`);
      return ROWS.filter((row) => row.includes(query)).map((row) => html`<li>${row}</li>`);
    });

    function type(letter) {
      input.value += letter;
      input.dispatchEvent(new InputEvent('input'));
    }

    beforeEach(async () => {
      log = [];
      const element = await mount(() => {
        const [text, setText] = useState('');
        const [query, onText] = useQuery(text);
        useLayoutEffect(() => {
          log.push(`text ${text}`);
          requestAnimationFrame(() => log.push(`frame ${text}`));
        }, [text]);
        const onInput = ({ target }) => (setText(target.value), onText(target.value));
        return html`<input @input=${onInput}><output>${text}</output><ul style="content-visibility: hidden">${list(query)}</ul>`;
      });
      root = element.shadowRoot;
      input = root.querySelector('input');
      await new Promise(requestAnimationFrame);
      log = [];
    });

    it('paints the keystroke before the list', async () => {
      type('7');
      await Promise.resolve();
      expect([root.querySelector('output').textContent, root.querySelectorAll('li').length]).to.eql(
        ['7', 10_000],
      );
      await settled();
      expect(log).to.eql(['text 7', 'frame 7', 'list 7']);
      expect(root.querySelectorAll('li').length).to.equal(10_000 - 9 ** 4);
    });

    it('skips the values that were typed over', async () => {
      for (const letter of '1234') await type(letter);
      await settled();
      expect(log.filter((entry) => !entry.startsWith('frame'))).to.eql([
        'text 1',
        'text 12',
        'text 123',
        'text 1234',
        'list 1234',
      ]);
      expect(root.querySelector('ul').textContent).to.equal('row 1234');
    });

    it('loses no real keystroke', async function () {
      if (!isChromium) this.skip(); // Only Chromium takes sendKeys.
      input.focus();
      await sendKeys({ type: 'w 999' });
      await settled();
      expect([input.value, root.querySelectorAll('li').length]).to.eql(['w 999', 11]);
    });
  });
}
