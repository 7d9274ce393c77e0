import { bind, classMap, define, html, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

/** Sets the classes whose values are true. */
define('demo-class-map', { styles }, () => {
  const isUrgent = useState(false);

  return html`
    <label><input type="checkbox" ${bind(isUrgent)} /> Urgent</label>
    <p class=${classMap({ box: true, error: isUrgent.value })}>The kettle is boiling.</p>
  `;
});
