import { define, html, useEvent, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

define('door-bell', { styles }, () => {
  const ring = useEvent<string>('ring');
  return html`<button @click=${() => ring('ding-dong')}>Ring</button>`;
});

/** Gives a function that fires a `CustomEvent` from the element. */
define('demo-use-event', { styles }, () => {
  const [heard, setHeard] = useState('nothing');

  return html`
    <door-bell @ring=${(event: CustomEvent<string>) => setHeard(event.detail)}></door-bell>
    <output>The parent heard ${heard}.</output>
  `;
});
