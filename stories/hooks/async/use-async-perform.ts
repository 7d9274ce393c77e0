import { define, html, useAsyncPerform } from 'hook-element';
import { delay } from '../../examples/network.js';
import { styles } from '../../examples/theme.js';

/** Runs a promise when you ask, with your arguments. The latest call wins. */
define(
  'demo-use-async-perform',
  { properties: { latency: { type: Number, default: 800 } }, styles },
  ({ latency }) => {
    const [order, brew] = useAsyncPerform(async ({ signal }, drink: string) => {
      await delay(latency, signal);
      return `Your ${drink} is ready.`;
    });

    return html`
      <div class="row">
        <button @click=${() => brew('tea')}>Tea</button>
        <button @click=${() => brew('coffee')}>Coffee</button>
      </div>
      <output>
        ${order.match({
          pending: () => 'No order yet.',
          running: () => 'Brewing…',
          success: (text) => text,
        })}
      </output>
    `;
  },
);
