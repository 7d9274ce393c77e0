import { define, html, useState } from 'hook-element';
import { useThrottle } from 'hook-element/recipes';
import { styles } from '../../examples/theme.js';

/** Calls a function at most once in an interval, and never drops the last call. */
define(
  'demo-use-throttle',
  { properties: { interval: { type: Number, default: 1000 } }, styles },
  ({ interval }) => {
    const taps = useState(0);
    const [reported, setReported] = useState(0);
    const report = useThrottle((count: number) => setReported(count), interval);

    return html`
      <button @click=${() => report((taps.value += 1))}>Tap fast</button>
      <output>Tapped ${taps.value}, reported ${reported}</output>
    `;
  },
);
