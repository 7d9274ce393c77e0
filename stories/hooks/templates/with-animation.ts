import { define, html, useState, withAnimation } from 'hook-element';
import { styles } from '../../examples/theme.js';

/** Renders an update inside a view transition, where the browser has them. */
define('demo-with-animation', { styles }, () => {
  const [isDay, setDay] = useState(true);

  return html`
    <button @click=${() => withAnimation(() => setDay(!isDay))}>Turn the world</button>
    <output class="box figure">${isDay ? 'Day' : 'Night'}</output>
  `;
});
