import { define, html, useProperty } from 'hook-element';
import { styles } from '../../examples/theme.js';

/** Makes a declared property writable from inside. Each write fires `open-changed`. */
define(
  'demo-use-property',
  { properties: { open: { type: Boolean, reflect: true } }, styles },
  (host) => {
    const [isOpen, setOpen] = useProperty(host, 'open');

    return html`
      <button aria-expanded=${isOpen} @click=${() => setOpen(!isOpen)}>Details</button>
      <p class="box" ?hidden=${!isOpen}>The host now has the attribute “open”.</p>
    `;
  },
);
