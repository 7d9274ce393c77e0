import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { serveFiles } from '../../scripts/static-server.mjs';
import { BLANK_PAGE, BUNDLES } from './bundle-files.js';
import { textOf, withChromium } from './open-page.js';
import { MAIN_NAMES, RECIPE_NAMES, TESTING_NAMES } from './public-names.js';

describe('the script-tag bundles', () => {
  const openPage = withChromium();
  let server;
  before(async () => (server = await serveFiles()));
  after(() => server.close());

  it('run a counter from a file:// page', async () => {
    const { page, errors } = await openPage(new URL('fixtures/classic.html', import.meta.url).href);
    assert.equal(await textOf(page, 'my-counter >>> button'), '0');
    await page.click('my-counter >>> button');
    await page.click('my-counter >>> button');
    assert.equal(await textOf(page, 'my-counter >>> button'), '10');
    assert.deepEqual(errors, []);
  });

  for (const file of BUNDLES) {
    const isDevelopment = file.includes('.dev.');

    describe(file, () => {
      it('exports the public names and no others', async () => {
        const { page, errors } = await openPage(server.origin + BLANK_PAGE);
        const names = await page.evaluate(
          async (file) => Object.keys(await globalThis.loadBundle(file)),
          file,
        );
        const expected = [...MAIN_NAMES, ...RECIPE_NAMES, ...(isDevelopment ? TESTING_NAMES : [])];
        assert.deepEqual(names.sort(), expected.sort());
        assert.deepEqual(errors, []);
      });

      it('registers no element, and adds no global but its own and those of lit', async () => {
        const { page } = await openPage(server.origin + BLANK_PAGE);
        const { tags, globals } = await page.evaluate(async (file) => {
          const tags = [];
          customElements.define = (tag) => tags.push(tag);
          const known = Object.keys(globalThis);
          await globalThis.loadBundle(file);
          return { tags, globals: Object.keys(globalThis).filter((name) => !known.includes(name)) };
        }, file);
        assert.deepEqual(tags, []);
        assert.deepEqual(
          globals.filter((name) => !name.startsWith('lit')),
          file.includes('.global.') ? ['HookElements'] : [],
        );
      });

      it(`${isDevelopment ? 'has' : 'drops'} the development checks`, async () => {
        const { page } = await openPage(server.origin + BLANK_PAGE);
        const warnings = await page.evaluate(async (file) => {
          const { define, html, useState } = await globalThis.loadBundle(file);
          const warnings = [];
          console.warn = (message) => warnings.push(String(message));
          const BareBinding = define('bare-binding', () => html`${useState(0)}`);
          await document.body.appendChild(new BareBinding()).updateComplete;
          return warnings.filter((message) => message.includes('bare-binding'));
        }, file);
        assert.equal(warnings.length, isDevelopment ? 1 : 0);
      });

      if (isDevelopment) {
        it('shows both call sites of a hook-order error', async () => {
          const { page } = await openPage(server.origin + BLANK_PAGE);
          const message = await page.evaluate(async (file) => {
            const { define, useRef, useState } = await globalThis.loadBundle(file);
            const useFirst = () => useState(0);
            const useSecond = () => useRef();
            const hooks = [useFirst, useSecond];
            const Changing = define('changing-hooks', () => void hooks.shift()());
            const element = document.body.appendChild(new Changing());
            await element.updateComplete;
            element.requestUpdate();
            return element.updateComplete.catch((error) => error.message);
          }, file);
          assert.match(message, /called useRef:\s+at useSecond /);
          assert.match(message, /called useState:\s+at useFirst /);
        });
      }
    });
  }
});
