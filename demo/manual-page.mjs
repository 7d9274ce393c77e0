import { Marked } from 'marked';
import { highlight } from './highlight.mjs';

/** The anchor that GitHub gives a heading, which the manual's links rely on. */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

const markdown = new Marked({
  renderer: {
    code: ({ text, lang }) => `<pre><code>${highlight(text, lang)}</code></pre>`,
    heading({ depth, text, tokens }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
  },
});

/** A page of the manual as HTML, for the links of the demo. */
export const manualPage = (text) => `<!doctype html>
<html lang="en">
  <meta name="viewport" content="width=device-width, initial-scale=1" />
  <title>${markdown.parseInline(/^# (.*)/m.exec(text)?.[1] ?? 'hook-element')}</title>
  <link rel="icon" href="/demo/icon.svg" />
  <link rel="stylesheet" href="/demo/page.css" />
  <body class="manual">
    <nav><a href="/demo/">Demo</a> <a href="/README.md#documentation">All pages</a></nav>
    <main>${markdown.parse(text)}</main>
  </body>
</html>`;
