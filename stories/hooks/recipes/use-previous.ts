import { define, html, useState } from 'hook-element';
import { usePrevious } from 'hook-element/recipes';
import { styles } from '../../examples/theme.js';

/** Gives the value of the render before. */
define('demo-use-previous', { styles }, () => {
  const [floor, setFloor] = useState(0);
  const previous = usePrevious(floor);

  return html`
    <div class="row">
      <button @click=${() => setFloor(floor - 1)}>Down</button>
      <button @click=${() => setFloor(floor + 1)}>Up</button>
    </div>
    <output>Floor ${floor}, from ${previous ?? 'nowhere'}</output>
  `;
});
