import { bind, define, hookView, html, useDeferredValue, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

const SEATS = Array.from({ length: 2000 }, (_, index) => `Seat ${index + 1}`);

const results = hookView((query: string) => {
  const seats = SEATS.filter((seat) => seat.includes(query));
  return html`
    <output>${seats.length} seats</output>
    <div class="box scroller" role="region" aria-label="Seats" tabindex="0">
      ${seats.join(', ')}
    </div>
  `;
});

/** Gives a copy of a value that lags behind, so that a slow view never holds up typing. */
define('demo-use-deferred-value', { styles }, () => {
  const query = useState('');
  const deferredQuery = useDeferredValue(query.value);

  return html`<input aria-label="Number" placeholder="Number" ${bind(query)} />
    ${results(deferredQuery)}`;
});
