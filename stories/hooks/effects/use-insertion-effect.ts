import { define, html, useInsertionEffect } from 'hook-element';
import { styles } from '../../examples/theme.js';

/** Adds styles before any layout effect can measure. It is meant for CSS-in-JS libraries. */
define(
  'demo-use-insertion-effect',
  { properties: { padding: { type: Number, default: 24 } }, styles },
  (host) => {
    const { padding } = host;

    useInsertionEffect(() => {
      const root = host.shadowRoot!;
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(`.box { padding: ${padding}px }`);
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
      return () => {
        root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
      };
    }, [host, padding]);

    return html`<p class="box">Padded by an inserted rule.</p>`;
  },
);
