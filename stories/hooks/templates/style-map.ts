import { define, html, styleMap } from 'hook-element';
import { styles } from '../../examples/theme.js';

/** Sets inline styles from an object. */
define(
  'demo-style-map',
  { properties: { size: { type: Number, default: 24 }, italic: Boolean }, styles },
  ({ size, italic }) => html`
    <p style=${styleMap({ fontSize: `${size}px`, fontStyle: italic ? 'italic' : undefined })}>
      Sample
    </p>
  `,
);
