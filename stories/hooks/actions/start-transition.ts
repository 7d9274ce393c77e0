import { define, hookView, html, startTransition, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

const ROWS = Array.from({ length: 2000 }, (_, index) => `Row ${index + 1}`);

const results = hookView((query: string) => {
  const rows = ROWS.filter((row) => row.includes(query));
  return html`
    <output>${rows.length} rows</output>
    <div class="box scroller" role="region" aria-label="Filtered rows" tabindex="0">
      ${rows.join(', ')}
    </div>
  `;
});

/** Marks a write as not urgent: the keystroke is painted first, and the rows after it. */
define('demo-start-transition', { styles }, () => {
  const [query, setQuery] = useState('');

  function filter(event: InputEvent) {
    const { value } = event.target as HTMLInputElement;
    startTransition(() => setQuery(value));
  }

  return html`<input aria-label="Number" placeholder="Number" @input=${filter} />
    ${results(query)}`;
});
