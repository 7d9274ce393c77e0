import { bind, define, html, useEffect, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

/** Runs after a render in which a dependency changed, and first cleans up after the last run. */
define('demo-use-effect', { styles }, () => {
  const room = useState('kitchen');
  const [log, setLog] = useState<string[]>([]);

  useEffect(() => {
    const note = (line: string) => setLog((lines) => [...lines.slice(-2), line]);
    const name = room.value;
    note(`Entered the ${name}`);
    return () => note(`Left the ${name}`);
  }, [room.value]);

  return html`
    <select aria-label="Room" ${bind(room)}>
      <option>kitchen</option>
      <option>attic</option>
    </select>
    <ul class="list">
      ${log.map((line) => html`<li>${line}</li>`)}
    </ul>
  `;
});
