import { define, html, useState } from 'hook-element';
import { useEventListener } from 'hook-element/recipes';
import { styles } from '../../examples/theme.js';

/** Listens to the window, or to any target, with the handler of the latest render. */
define('demo-use-event-listener', { styles }, () => {
  const [keys, setKeys] = useState<string[]>([]);
  useEventListener('keydown', ({ key }) => setKeys([...keys.slice(-4), key]));

  return html`<p class="box">Last keys: ${keys.join(' ') || 'press some'}</p>`;
});
