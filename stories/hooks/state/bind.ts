import { bind, define, html, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

/** Keeps a field and a piece of state in step, both ways. */
define('demo-bind', { styles }, () => {
  const drink = useState('tea');
  const size = useState('small');
  const isIced = useState(false);

  return html`
    <div class="row">
      <input class="grow" aria-label="Drink" ${bind(drink)} />
      <select aria-label="Size" ${bind(size)}>
        <option>small</option>
        <option>large</option>
      </select>
      <label><input type="checkbox" ${bind(isIced)} /> Iced</label>
    </div>
    <output>One ${size.value} ${isIced.value ? 'iced' : 'hot'} ${drink.value}</output>
  `;
});
