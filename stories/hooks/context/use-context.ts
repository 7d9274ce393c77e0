import { bind, createContext, define, html, useContext, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

const Unit = createContext('km');

define('trail-length', () => {
  const unit = useContext(Unit);
  return html`The trail is ${unit === 'km' ? 8 : 5} ${unit} long.`;
});

/** Reads the nearest provider's value through any shadow roots, and follows it. */
define('demo-use-context', { styles }, () => {
  const unit = useState('km');

  return html`
    <select aria-label="Unit" ${bind(unit)}>
      <option>km</option>
      <option>miles</option>
    </select>
    ${Unit.Provider(unit.value, html`<trail-length></trail-length>`)}
  `;
});
