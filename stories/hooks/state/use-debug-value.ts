import { bind, define, html, useDebugValue, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

function useDoor() {
  const isOpen = useState(false);
  useDebugValue(isOpen.value, (open) => (open ? 'Door: open' : 'Door: shut'));
  return isOpen;
}

/** Labels a custom hook for the browser's inspector, in the development build. */
define('demo-use-debug-value', { styles }, () => {
  const isOpen = useDoor();

  return html`
    <label><input type="checkbox" ${bind(isOpen)} /> Open</label>
    <p class="muted">
      Inspect this element and run <code>$0[Symbol.for('hook-element.debugValues')]</code>.
    </p>
  `;
});
