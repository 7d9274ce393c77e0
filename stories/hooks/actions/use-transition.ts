import { define, html, useState, useTransition } from 'hook-element';
import { delay } from '../../examples/network.js';
import { styles } from '../../examples/theme.js';

/** Says whether an action is still running, and keeps the old content until it has ended. */
define(
  'demo-use-transition',
  { properties: { latency: { type: Number, default: 800 } }, styles },
  ({ latency }) => {
    const [chapter, setChapter] = useState(1);
    const [isPending, start] = useTransition();

    async function turnPage() {
      await delay(latency);
      start(() => setChapter((previous) => previous + 1));
    }

    return html`
      <button @click=${() => start(turnPage)}>Next chapter</button>
      <output>Chapter ${chapter} ${isPending ? '(turning…)' : ''}</output>
    `;
  },
);
