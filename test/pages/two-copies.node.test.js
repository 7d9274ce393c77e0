import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { serveFiles } from '../../scripts/static-server.mjs';
import { BLANK_PAGE } from './bundle-files.js';
import { withChromium } from './open-page.js';

const PAIRS = [
  ['hook-element.js', 'hook-element.js'],
  ['hook-element.global.js', 'hook-element.global.js'],
  ['hook-element.global.js', 'hook-element.dev.js'],
];

/** Runs in the page: one copy provides, the other reads. Gives what the reader showed. */
async function shareTheme([firstFile, secondFile], providerIsLate) {
  const first = await globalThis.loadBundle(firstFile);
  const second = await globalThis.loadBundle(secondFile);
  const defineProvider = () =>
    first.define('theme-provider', { properties: { theme: String } }, ({ theme }) => {
      first.useProvider('theme', theme);
      return first.html`<slot></slot>`;
    });

  if (!providerIsLate) defineProvider();
  second.define('theme-reader', () => second.html`${second.useContext('theme') ?? 'none'}`);
  document.body.innerHTML =
    '<theme-provider theme="dark"><theme-reader></theme-reader></theme-provider>';
  const [provider, reader] = document.body.querySelectorAll('*');

  const shown = [];
  async function look() {
    await provider.updateComplete;
    await reader.updateComplete;
    shown.push(reader.shadowRoot.textContent);
  }
  await look();
  if (providerIsLate) {
    defineProvider();
    await look();
  }
  provider.theme = 'light';
  await look();
  document.body.append(reader);
  await look();
  return { separate: first.define !== second.define, shown };
}

describe('two copies of the library on one page', () => {
  const openPage = withChromium();
  let server;
  before(async () => (server = await serveFiles()));
  after(() => server.close());

  for (const pair of PAIRS) {
    describe(pair.join(' and '), () => {
      it('share a context by its string key', async () => {
        const { page, errors } = await openPage(server.origin + BLANK_PAGE);
        assert.deepEqual(await page.evaluate(shareTheme, pair, false), {
          separate: true,
          shown: ['dark', 'light', 'none'],
        });
        assert.deepEqual(errors, []);
      });

      it('share it when the provider is defined after the reader', async () => {
        const { page, errors } = await openPage(server.origin + BLANK_PAGE);
        assert.deepEqual(await page.evaluate(shareTheme, pair, true), {
          separate: true,
          shown: ['none', 'dark', 'light', 'none'],
        });
        assert.deepEqual(errors, []);
      });
    });
  }

  it("refuse one copy's hook in the other's element", async () => {
    const { page } = await openPage(server.origin + BLANK_PAGE);
    const message = await page.evaluate(async () => {
      const first = await globalThis.loadBundle('hook-element.js');
      const second = await globalThis.loadBundle('hook-element.js');
      const Mixed = first.define('mixed-copies', () => second.useState(0).value);
      return document.body.appendChild(new Mixed()).updateComplete.catch((error) => error.message);
    });
    assert.match(message, /useState/);
  });
});
