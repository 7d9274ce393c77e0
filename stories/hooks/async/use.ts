import { define, hookView, html, suspense, use, useState } from 'hook-element';
import { delay } from '../../examples/network.js';
import { styles } from '../../examples/theme.js';

const forecast = hookView((promise: Promise<string>) => html`<p>Tomorrow: ${use(promise)}</p>`);

const ask = (answer: string) => delay(600).then(() => answer);

/** Reads a promise as if it were a value. The nearest `suspense` waits for it. */
define('demo-use', { styles }, () => {
  const [promise, setPromise] = useState(() => ask('rain'));

  return html`
    <button @click=${() => setPromise(ask('sun'))}>Ask someone else</button>
    ${suspense(html`<p>Asking…</p>`, forecast(promise))}
  `;
});
