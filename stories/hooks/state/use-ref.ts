import { define, html, useRef, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

/** Remembers a value without rendering when it changes. */
define('demo-use-ref', { styles }, () => {
  const knocks = useRef(0);
  const [heard, setHeard] = useState(0);

  return html`
    <div class="row">
      <button @click=${() => (knocks.current += 1)}>Knock</button>
      <button @click=${() => setHeard(knocks.current)}>Listen</button>
    </div>
    <output>Heard ${heard} knocks</output>
  `;
});
