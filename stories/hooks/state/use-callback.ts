import { define, hookView, html, useCallback, useRef, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

const addButton = hookView((onAdd: () => void) => {
  const renders = useRef(0);
  return html`<button @click=${onAdd}>Add</button>
    <small>Button renders: ${++renders.current}</small>`;
});

/** Keeps a function the same, so that a view which is given it need not run again. */
define('demo-use-callback', { styles }, () => {
  const [total, setTotal] = useState(0);
  const add = useCallback(() => setTotal((previous) => previous + 1), []);

  return html`<output>Total: ${total}</output> ${addButton(add)}`;
});
