import { bind, define, html, useState } from 'hook-element';
import { useDebounce } from 'hook-element/recipes';
import { styles } from '../../examples/theme.js';

/** Gives a value once it has stopped changing. */
define(
  'demo-use-debounce',
  { properties: { wait: { type: Number, default: 500 } }, styles },
  ({ wait }) => {
    const text = useState('');
    const settled = useDebounce(text.value, wait);

    return html`
      <input aria-label="Search" placeholder="Search" ${bind(text)} />
      <output>${settled === text.value ? `Settled on “${settled}”` : 'Waiting for more…'}</output>
    `;
  },
);
