import { after, before } from 'node:test';
import { launchChromium } from '../../scripts/browser.mjs';

/**
 * Keeps a Chromium for the tests of the current file or suite, and returns `openPage(url)`.
 * That gives the loaded page, and a list that collects its errors, logged or thrown.
 */
export function withChromium() {
  let browser;
  before(async () => (browser = await launchChromium()));
  after(() => browser?.close());

  return async function openPage(url) {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      const isMissingIcon = message.location().url?.endsWith('/favicon.ico');
      if (message.type() === 'error' && !isMissingIcon) errors.push(message.text());
    });
    await page.goto(url);
    return { page, errors };
  };
}

/** The text of an element, which the selector may reach through shadow roots with `>>>`. */
export const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent);
