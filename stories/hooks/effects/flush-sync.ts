import { define, flushSync, html, nothing, ref, useRef, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

/** Renders at once, so that the next line of a handler can use the new DOM. */
define('demo-flush-sync', { styles }, () => {
  const [isEditing, setEditing] = useState(false);
  const field = useRef<HTMLInputElement>();

  function edit() {
    flushSync(() => setEditing(true));
    field.current?.focus();
  }

  return html`
    <button @click=${edit}>Add a note</button>
    ${isEditing ? html`<input aria-label="Note" ${ref(field)} />` : nothing}
  `;
});
