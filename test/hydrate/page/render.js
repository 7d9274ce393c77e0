import { renderToStream } from 'hook-element/server';
import { html } from 'hook-element';
import './elements.js';

/** The script tags of each way to load the elements. */
const scriptsFor = (nonce) => ({
  bundler: html`<script type="module" src="hydrating" nonce=${nonce}></script>`,
  modules: html`<script type="module" src="/test/hydrate/page/main.js" nonce=${nonce}></script>`,
  deferred: ['library', 'elements'].map(
    (name) => html`<script defer src=${name} nonce=${nonce}></script>`,
  ),
  plain: html`<script defer src="plain" nonce=${nonce}></script>`,
  blocking: html`<script src="hydrating" nonce=${nonce}></script>`,
  'plain-blocking': html`<script src="plain" nonce=${nonce}></script>`,
});

export function render(loading, nonce) {
  const page = html`<!doctype html>
    <html>
      <head>
        <script nonce=${nonce}>frameElement.onStart(window);</script>
        ${scriptsFor(nonce)[loading]}
      </head>
      <body>
        <page-order .items=${['rice', '</script>']}>child</page-order>
        <script nonce=${nonce}>frameElement.onParsed(window);</script>
      </body>
    </html>`;
  return renderToStream(page, { nonce });
}
