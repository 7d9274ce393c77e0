// Whole pages that Node streams under a strict Content Security Policy, each in a frame.
import { expect, waitUntil } from '@open-wc/testing';
import { nodesIn } from '../server/helpers.js';
import { isDevelopment } from '../support/build.js';
import { container } from '../support/elements.js';
import { settings } from '../support/settings.js';

/** What a reader sees, without white space, in the order of the source. */
const wordsOf = (node) =>
  nodesIn(node)
    .flatMap(({ data }) => data?.match(/\S+/g) ?? [])
    .join(' ');

const text = (note, amount) => `Note ${note}rice ${amount} kg </script> 1 kg loaded child`;

/** `onParsed` gets the element when the parser has passed it, before any deferred script. */
async function open(loading, onParsed) {
  const complaints = [];
  let host;
  const frame = Object.assign(document.createElement('iframe'), {
    src: `/api/served/${settings.BUILD}/page?loading=${loading}`,
    onStart(view) {
      view.litIssuedWarnings = new Set(['dev-mode']);
      view.console.warn = (message) => complaints.push(message);
      view.addEventListener('error', ({ message }) => complaints.push(message));
      view.addEventListener('securitypolicyviolation', ({ violatedDirective }) => {
        // Browsers ask for an icon by themselves.
        if (violatedDirective !== 'img-src') complaints.push(violatedDirective);
      });
    },
    onParsed(view) {
      host = view.document.querySelector('page-order');
      onParsed?.(host);
    },
  });
  await new Promise((resolve) => container().appendChild(frame).addEventListener('load', resolve));
  // Timers run in order, so this comes after the page's own promise.
  await new Promise((resolve) => frame.contentWindow.setTimeout(resolve, 20));
  await host.updateComplete;
  return { host, complaints };
}

function stylesOf({ shadowRoot }) {
  const styleOf = (selector) => getComputedStyle(shadowRoot.querySelector(selector));
  return [styleOf('label').order, styleOf('b').order, styleOf('div').display];
}

async function expectToWork(host, note) {
  expect(stylesOf(host)).to.deep.equal(['1', '2', 'contents']);
  expect(wordsOf(host)).to.equal(text(note, 1));
  host.shadowRoot.querySelector('button').click();
  await waitUntil(() => wordsOf(host) === text(note, 2));
}

describe('a streamed page', function () {
  // The first one waits for its bundles.
  this.timeout(60_000);

  const HYDRATING = {
    bundler: 'a bundler',
    modules: 'modules that are not bundled',
    deferred: 'a deferred script tag',
  };
  for (const [loading, name] of Object.entries(HYDRATING)) {
    it(`shows before its script, and hydrates from ${name}`, async () => {
      let before;
      const { host, complaints } = await open(loading, (host) => {
        const input = host.shadowRoot.querySelector('input');
        before = {
          words: wordsOf(host),
          styles: stylesOf(host),
          nodes: nodesIn(host),
          input,
          id: input.id,
        };
        input.focus();
        input.value = 'typed';
      });
      expect([before.words, before.styles]).to.deep.equal([text('', 1), ['1', '2', 'contents']]);
      expect(before.nodes.filter((node) => !node.isConnected).length).to.equal(0);
      expect(host.shadowRoot.activeElement === before.input).to.equal(true);
      expect([before.input.id, before.input.value]).to.deep.equal([before.id, 'typed']);
      await expectToWork(host, 'typed ');
      expect(complaints).to.deep.equal([]);
    });
  }

  it('renders afresh without the hydrate entry, and shows nothing twice', async () => {
    const { host, complaints } = await open('plain');
    await expectToWork(host, '');
    expect(complaints).to.deep.equal([]);
  });

  for (const loading of ['blocking', 'plain-blocking']) {
    it(`works with a ${loading} script in its head, where development says to use defer`, async () => {
      const { host, complaints } = await open(loading);
      await expectToWork(host, '');
      expect(host.querySelectorAll('template').length).to.equal(0);
      expect(complaints.map((message) => /<page-order>.*defer/.test(message))).to.deep.equal(
        isDevelopment ? [true] : [],
      );
    });
  }
});
