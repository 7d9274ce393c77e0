import { binding, define, html, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

/** Makes a binding from a getter and a setter: here, a second view of one piece of state. */
define('demo-binding', { styles }, () => {
  const hours = useState(2);
  const minutes = binding(
    () => hours.value * 60,
    (next) => (hours.value = next / 60),
  );

  return html`
    <div class="row">
      <button @click=${() => (hours.value += 1)}>Add an hour</button>
      <button @click=${() => (minutes.value += 30)}>Add 30 minutes</button>
    </div>
    <output>${hours.value} hours is ${minutes.value} minutes</output>
  `;
});
