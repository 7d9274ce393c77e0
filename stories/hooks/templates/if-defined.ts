import { bind, define, html, ifDefined, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

/** Leaves an attribute out while its value is `undefined`. */
define('demo-if-defined', { styles }, () => {
  const isLimited = useState(true);

  return html`
    <input
      aria-label="Word"
      placeholder="Word"
      maxlength=${ifDefined(isLimited.value ? 5 : undefined)}
    />
    <label><input type="checkbox" ${bind(isLimited)} /> Five letters at most</label>
  `;
});
