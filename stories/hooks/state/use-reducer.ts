import { define, html, useReducer } from 'hook-element';
import { styles } from '../../examples/theme.js';

type Action = 'heat' | 'cool';

function thermostat(degrees: number, action: Action): number {
  return action === 'heat' ? Math.min(degrees + 1, 22) : Math.max(degrees - 1, 16);
}

/** Keeps the rules of a change in one function. This one stays between 16 and 22 degrees. */
define('demo-use-reducer', { styles }, () => {
  const [degrees, dispatch] = useReducer(thermostat, 21);

  return html`
    <div class="row">
      <button @click=${() => dispatch('cool')}>Cooler</button>
      <output>${degrees} °C</output>
      <button @click=${() => dispatch('heat')}>Warmer</button>
    </div>
  `;
});
