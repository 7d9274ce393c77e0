import { bind, define, html, useState } from 'hook-element';
import { useTimer } from 'hook-element/recipes';
import { styles } from '../../examples/theme.js';

/** Gives the current time at an interval. `null` pauses it. */
define(
  'demo-use-timer',
  { properties: { interval: { type: Number, default: 1000 } }, styles },
  ({ interval }) => {
    const isPaused = useState(false);
    const now = useTimer(isPaused.value ? null : interval);

    return html`
      <p class="box" role="timer">${now.toLocaleTimeString()}</p>
      <label><input type="checkbox" ${bind(isPaused)} /> Pause</label>
    `;
  },
);
