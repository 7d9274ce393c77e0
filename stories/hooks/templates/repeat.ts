import { define, hookView, html, repeat, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

const vote = hookView((fruit: string) => {
  const [votes, setVotes] = useState(0);
  return html`<button @click=${() => setVotes(votes + 1)}>${fruit}: ${votes}</button>`;
});

/** Renders a list by key, so that each item's DOM and state move with it. */
define('demo-repeat', { styles }, () => {
  const [fruits, setFruits] = useState(['Fig', 'Lime', 'Pear']);

  return html`
    <div class="row">
      ${repeat(
        fruits,
        (fruit) => fruit,
        (fruit) => vote(fruit),
      )}
    </div>
    <button @click=${() => setFruits(fruits.toReversed())}>Reverse</button>
  `;
});
