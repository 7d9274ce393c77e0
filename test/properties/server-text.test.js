import 'hook-element/hydrate';
import { unsafeCSS } from '@lit/reactive-element/css-tag.js';
import fc from 'fast-check';
import {
  bind,
  classMap,
  define,
  errorBoundary,
  hookView,
  html,
  live,
  styleMap,
  svg,
  useId,
  useState,
} from 'hook-element';
import { settled } from 'hook-element/testing';
import { html as staticHtml } from 'lit/static-html.js';
import { parse, served, staticTag } from '../server/helpers.js';
import { renderToString } from 'hook-element/server';
import { captureWarnings } from '../support/capture.js';
import { fuzzSettings } from '../support/fuzz-settings.js';
import { assertProperty, assertSame } from './assertions.js';

const SYNTAX =
  `< > </ /> " ' \` = & &amp; &#60; &lt <!-- --> --!> <? <![CDATA[ ]]> <b> </p> <script>
  </script> </style> </STYLE </textarea> </title> </template> </noscript> </option> </select> </svg>
  <!--]--> <!--[--> <!--hook-element--> $lit$ $& \\ onclick=`.split(/\s+/);

// HTML has no way to write a NUL, and UTF-8 none for half a surrogate pair.
const texts = fc
  .array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...SYNTAX), weight: 4 },
      {
        arbitrary: fc.constantFrom(' ', '\n', '\r', '\r\n', '\t', '\f', '\u00a0', '\u2028'),
        weight: 2,
      },
      fc.string({ unit: 'binary', maxLength: 4 }),
    ),
    { maxLength: 8 },
  )
  .map((parts) => parts.join('').replaceAll('\0', ''));

const properties = { text: String, data: Object, shown: { type: String, reflect: true } };
define('text-holder', { properties }, ({ text, data, shown }) => text ?? data?.text ?? shown);
define('light-text-holder', { properties, shadow: false }, ({ text }) => text);

const view = hookView((text) => text);
const bound = hookView((text, field) => field(bind(useState(text))));
const thrower = hookView((text) => {
  throw new Error(text);
});

const content = (node) => node.textContent;
const attribute = (name) => (node) => node.getAttribute(name);
const shadowText = (node) => node.shadowRoot.textContent;
const between = (read) => (node) => read(node).slice(1, -1);

/** Each has a template with one `#it`, and how to read the text back from that. */
const POSITIONS = {
  child: [(text) => html`<p id="it">${text}</p>`, content],
  'child between texts': [(text) => html`<p id="it">&amp;${text};</p>`, between(content)],
  items: [(text) => html`<p id="it">${[...text]}</p>`, content],
  object: [(text) => html`<p id="it">${{ toString: () => `(${text})` }}</p>`, between(content)],
  view: [(text) => html`<p id="it">${view(text)}</p>`, content],
  pre: [(text) => html`<pre id="it">${text}</pre>`, content],
  textarea: [(text) => html`<textarea id="it">${text}</textarea>`, content],
  title: [(text) => html`<title id="it">(${text})</title>`, between(content)],
  option: [
    (text) => html`<select .value=${text}><option id="it">${text}</option></select>`,
    content,
  ],
  svg: [(text) => html`<svg>${svg`<text id="it">${text}</text>`}</svg>`, content],
  'svg attribute': [(text) => html`<svg id="it" class=${text}></svg>`, attribute('class')],
  attribute: [(text) => html`<p id="it" title=${text}></p>`, attribute('title')],
  'single quotes': [(text) => html`<p id="it" title='(${text})'></p>`, between(attribute('title'))],
  'two in an attribute': [
    (text) => html`<p id="it" title="${'('}${text})"></p>`,
    between(attribute('title')),
  ],
  live: [(text) => html`<p id="it" title=${live(text)}></p>`, attribute('title')],
  classMap: [
    (text) => html`<p id="it" class=${classMap({ [text]: true })}></p>`,
    between(attribute('class')),
  ],
  styleMap: [
    (text) => html`<p id="it" style=${styleMap({ '--a': text })}></p>`,
    (node) => node.getAttribute('style').slice(4, -1),
  ],
  '.title': [(text) => html`<p id="it" .title=${text}></p>`, attribute('title')],
  '.textContent': [(text) => html`<pre id="it" .textContent=${text}></pre>`, content],
  '.value': [(text) => html`<input id="it" .value=${text}>`, attribute('value')],
  '.value of a textarea': [(text) => html`<textarea id="it" .value=${text}></textarea>`, content],
  'bound input': [(text) => bound(text, (it) => html`<input id="it" ${it}>`), attribute('value')],
  'bound textarea': [
    (text) => bound(text, (it) => html`<textarea id="it" ${it}></textarea>`),
    content,
  ],
  'attribute of ours': [
    (text) => html`<text-holder id="it" text=${text}></text-holder>`,
    shadowText,
  ],
  'property of ours': [
    (text) => html`<text-holder id="it" .data=${{ text }}></text-holder>`,
    shadowText,
  ],
  reflected: [
    (text) => html`<text-holder id="it" .shown=${text}></text-holder>`,
    attribute('shown'),
  ],
  'without a shadow root': [
    (text) => html`<light-text-holder id="it" .text=${text}></light-text-holder>`,
    content,
  ],
};

/** These have no text to read back, or none that a browser renders without a fault. */
const SERVER_ONLY = {
  comment: (text) => html`<!-- ${text} --><p></p>`,
  noscript: (text) => html`<noscript><p title=${text}>${text}</p></noscript>`,
  fallback: (text) => errorBoundary((error) => html`<p>${error.message}</p>`, thrower(text)),
};

let shown;
define('position-holder', () => shown);

/** The elements, attribute names and comments below `node`. Empty comments keep items apart. */
function shapeOf(node) {
  return [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes].flatMap((child) => {
    if (child.nodeType === Node.COMMENT_NODE) return child.data ? ['comment'] : [];
    if (child.nodeType !== Node.ELEMENT_NODE) return [];
    const names = child.getAttributeNames().filter((name) => name !== 'selected');
    return [[child.localName, names, shapeOf(child)]];
  });
}

/** As the page's own content, and as an element's, which has markers. */
async function serveBothWays(value) {
  const options = { onError() {} };
  const page = await served(value, options);
  shown = value;
  return [page, await served(html`<position-holder></position-holder>`, options)];
}

const find = (root) =>
  (root.querySelector('position-holder')?.shadowRoot ?? root).querySelector('#it');

function check(title, runs, property) {
  it(title, async function () {
    this.timeout(0);
    const warnings = captureWarnings();
    await assertProperty(texts, (text) => property(text, warnings), fuzzSettings(runs));
  });
}

describe('a random text on a server', () => {
  for (const [name, [template, read]] of Object.entries(POSITIONS)) {
    check(`parses back, adds no node and hydrates: ${name}`, 40, async (text, warnings) => {
      const harmless = await serveBothWays(template('x'));
      const roots = await serveBothWays(template(text));
      assertSame(roots.map(shapeOf), harmless.map(shapeOf), 'the nodes');
      for (const root of roots) {
        assertSame(read(find(root)), text, "the server's text");
        document.body.append(root);
        await settled();
        root.remove();
        assertSame(read(find(root)), text, 'the hydrated text');
      }
      assertSame(warnings.splice(0), [], 'the warnings');
    });
  }

  for (const [name, template] of Object.entries(SERVER_ONLY)) {
    check(`adds no node: ${name}`, 40, async (text) => {
      const harmless = await serveBothWays(template('x'));
      const roots = await serveBothWays(template(text));
      assertSame(roots.map(shapeOf), harmless.map(shapeOf), 'the nodes');
    });
  }

  check('stays inside a style, and means the same there', 60, async (text) => {
    const string = text.replace(
      /["\\\n\r\f]/g,
      (special) => `\\${special.charCodeAt(0).toString(16)} `,
    );
    const styles = unsafeCSS(`p::after { content: "${string}" }`);
    const tag = staticTag({ styles }, () => html`<p></p>`);
    const { shadowRoot } = (await served(staticHtml`<${tag}></${tag}>`)).firstChild;
    assertSame(
      [...shadowRoot.children].map((child) => child.localName),
      ['style', 'p'],
      'the elements',
    );
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(shadowRoot.firstElementChild.textContent);
    assertSame(sheet.cssRules[0].cssText, styles.styleSheet.cssRules[0].cssText, 'the rule');
  });

  const withId = staticTag({ styles: unsafeCSS('p {}') }, () => html`<p id=${useId()}></p>`);

  check('stays text as a nonce and as the prefix of ids', 60, async (text, warnings) => {
    const idPrefix = text.replace(/\s/g, '');
    const root = parse(
      await renderToString(staticHtml`<${withId}></${withId}>`, { nonce: text, idPrefix }),
    );
    const [style, paragraph] = root.firstChild.shadowRoot.children;
    const { id } = paragraph;
    assertSame(
      [style.getAttribute('nonce'), id.slice(0, idPrefix.length)],
      [text, idPrefix],
      'the attributes',
    );
    document.body.append(root);
    await settled();
    root.remove();
    assertSame([paragraph.id, warnings.splice(0)], [id, []], 'the hydrated id');
  });
});
