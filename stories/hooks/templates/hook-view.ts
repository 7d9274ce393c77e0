import { define, hookView, html, useState, type PropertyType } from 'hook-element';
import { styles } from '../../examples/theme.js';

const tally = hookView((bird: string) => {
  const [count, setCount] = useState(0);
  return html`<button @click=${() => setCount(count + 1)}>${bird}: ${count}</button>`;
});

/** Makes a function view with hooks of its own, and adds no element. */
define(
  'demo-hook-view',
  {
    properties: {
      birds: { type: Array as PropertyType<string[]>, default: () => ['Wren', 'Heron'] },
    },
    styles,
  },
  ({ birds }) => html`<div class="row">${birds.map((bird) => tally(bird))}</div>`,
);
