import { define, html } from 'hook-element';
import { useMediaQuery } from 'hook-element/recipes';
import { styles } from '../../examples/theme.js';

/** Says whether a media query matches, live. */
define(
  'demo-use-media-query',
  { properties: { query: { type: String, default: '(min-width: 40rem)' } }, styles },
  ({ query }) => {
    const matches = useMediaQuery(query);

    return html`<p class="box"><code>${query}</code> ${matches ? 'matches' : 'does not match'}</p>`;
  },
);
