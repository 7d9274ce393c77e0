import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchChromium } from '../../scripts/browser.mjs';
import { fromRoot } from '../../scripts/paths.mjs';
import { serveFiles } from '../../scripts/static-server.mjs';
import { examplesIn } from './pages.js';

/** Runs in the page: lets the example finish, and gives the custom elements that show nothing. */
async function findEmptyElements() {
  // Nothing tells when a module with a top-level await has ended, so give it tasks enough.
  for (let task = 0; task < 30; task++) await new Promise((resolve) => setTimeout(resolve));
  const elements = [...document.querySelectorAll('*')].filter((it) => it.localName.includes('-'));
  await Promise.all(elements.map((element) => element.updateComplete));
  const hasContent = (root) => root?.firstElementChild || root?.textContent.trim();
  return elements.filter((it) => !hasContent(it.renderRoot)).map((it) => it.localName);
}

describe('the html examples', () => {
  const examples = examplesIn('html');
  let folder, server, browser;

  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'hook-element-docs-'));
    const isBundle = (path) => !/dist.(development|production|tooling|types)/.test(path);
    cpSync(fromRoot('dist'), join(folder, 'dist'), { recursive: true, filter: isBundle });
    server = await serveFiles({ base: folder });
    browser = await launchChromium();
  });
  after(async () => {
    await browser?.close();
    server?.close();
    rmSync(folder, { recursive: true });
  });

  async function open({ code }) {
    const head = '<!doctype html><link rel="icon" href="data:,">';
    writeFileSync(join(folder, 'index.html'), head + code);
    const page = await browser.newPage();
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      const isComplaint = ['error', 'warn', 'assert'].includes(message.type());
      const isLitsNotice = message.text().includes('lit.dev/msg/dev-mode');
      if (isComplaint && !isLitsNotice) complaints.push(message.text());
    });
    await page.goto(server.origin);
    return { page, complaints, empty: await page.evaluate(findEmptyElements) };
  }

  for (const example of examples) {
    it(`${example.place} runs and renders`, async () => {
      const { complaints, empty } = await open(example);
      assert.deepEqual({ complaints, empty }, { complaints: [], empty: [] });
    });
  }

  it("the README's counter counts by its step", async () => {
    const { page } = await open(examples.find((example) => example.page === 'README.md'));
    const button = await page.$('my-counter >>> button');
    await button.click();
    await button.click();
    assert.equal(await button.evaluate((node) => node.textContent), '10');
  });
});
