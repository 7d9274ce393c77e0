import { define, html, usePublisher } from 'hook-element';
import { delay } from '../../examples/network.js';
import { styles } from '../../examples/theme.js';

async function* countUp(interval: number, signal: AbortSignal) {
  for (let count = 1; ; count++) {
    await delay(interval, signal);
    yield count;
  }
}

/** Follows an Observable, a stream or, as here, an async generator. */
define(
  'demo-use-publisher',
  { properties: { interval: { type: Number, default: 500 } }, styles },
  ({ interval }) => {
    const sheep = usePublisher(({ signal }) => countUp(interval, signal), [interval]);

    return html`<p>Sheep counted: ${sheep.value ?? 'none yet'}</p>`;
  },
);
