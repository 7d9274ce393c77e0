import { define, html, ref, useRef } from 'hook-element';
import { styles } from '../../examples/theme.js';

/** Puts an element of the template into a `useRef`. */
define('demo-ref', { styles }, () => {
  const field = useRef<HTMLInputElement>();

  return html`
    <input aria-label="Code" value="PLUM-2048" ${ref(field)} />
    <button @click=${() => field.current?.select()}>Select it</button>
  `;
});
