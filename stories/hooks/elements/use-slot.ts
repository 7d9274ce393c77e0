import { define, html, useSlot, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

define('book-shelf', { styles }, () => {
  const books = useSlot();
  return html`<p class="box"><slot></slot></p>
    <output>Books on the shelf: ${books.length}</output>`;
});

/** Gives the elements in a slot, and keeps them current. */
define('demo-use-slot', { styles }, () => {
  const [count, setCount] = useState(2);
  const books = Array.from({ length: count }, (_, index) => html`<span>Vol. ${index + 1} </span>`);

  return html`
    <book-shelf>${books}</book-shelf>
    <button @click=${() => setCount(count + 1)}>Add a book</button>
  `;
});
