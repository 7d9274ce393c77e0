import { define, errorBoundary, hookView, html, useState } from 'hook-element';
import { messageOf } from '../../examples/network.js';
import { styles } from '../../examples/theme.js';

const vase = hookView(() => {
  const [isBroken, setBroken] = useState(false);
  if (isBroken) throw new Error('The vase broke.');
  return html`<button @click=${() => setBroken(true)}>Drop the vase</button>`;
});

const fallback = (error: unknown, reset: () => void) => html`
  <p class="error" role="alert">${messageOf(error)}</p>
  <button @click=${reset}>Get a new one</button>
`;

/** Shows a fallback in place of content that throws, with a way to start again. */
define('demo-error-boundary', { styles }, () => errorBoundary(fallback, vase()));
