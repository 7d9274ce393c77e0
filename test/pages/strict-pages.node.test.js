import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { serveFiles } from '../../scripts/static-server.mjs';
import { BLANK_PAGE, BUNDLES } from './bundle-files.js';
import { withChromium } from './open-page.js';

const OWN_FILES_ONLY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'";

const POLICIES = {
  'a policy without unsafe-eval or unsafe-inline': {
    header: OWN_FILES_ONLY,
    violate: () => document.body.setAttribute('style', 'color: red'),
  },
  'Trusted Types': {
    header: `${OWN_FILES_ONLY}; require-trusted-types-for 'script'; trusted-types lit-html test-page`,
    violate() {
      try {
        document.body.innerHTML = '<p>untrusted</p>';
      } catch {
        // The violation event is what the test waits for.
      }
    },
  },
};

describe('the bundles on a strict page', () => {
  const openPage = withChromium();

  for (const [name, { header, violate }] of Object.entries(POLICIES)) {
    describe(`under ${name}`, () => {
      let server;
      before(async () => {
        server = await serveFiles({ headers: () => ({ 'content-security-policy': header }) });
      });
      after(() => server.close());

      async function openStrictPage() {
        const opened = await openPage(server.origin + BLANK_PAGE);
        await opened.page.evaluate(() => {
          globalThis.violations = [];
          addEventListener('securitypolicyviolation', (event) =>
            globalThis.violations.push(event.violatedDirective),
          );
        });
        return opened;
      }

      it('the page does report a violation', async () => {
        const { page } = await openStrictPage();
        await page.evaluate(violate);
        await page.waitForFunction(() => globalThis.violations.length > 0, { timeout: 5000 });
      });

      for (const file of BUNDLES) {
        it(`${file} renders, updates and styles with no violation`, async () => {
          const { page, errors } = await openStrictPage();
          const result = await page.evaluate(async (file) => {
            const { runApp } = await import('/test/pages/fixtures/strict-app.js');
            return runApp(await globalThis.loadBundle(file));
          }, file);

          assert.deepEqual(result, {
            texts: ['a,b', 'ran', 'Grace', 'caught', 'loaded'],
            colors: ['rgb(255, 0, 0)', 'rgb(0, 0, 255)'],
            showsSuspendedContent: false,
            showsLoadedContent: true,
          });
          assert.deepEqual(await page.evaluate(() => globalThis.violations), []);
          assert.deepEqual(errors, []);
        });
      }
    });
  }
});
