import { define, html } from 'hook-element';
import { useFetch } from 'hook-element/recipes';
import { messageOf } from '../../examples/network.js';
import { styles } from '../../examples/theme.js';

/** Fetches JSON, and gives its phase and a way to fetch it again. */
define(
  'demo-use-fetch',
  { properties: { url: { type: String, default: 'data/posts.json' } }, styles },
  ({ url }) => {
    const [posts, refetch] = useFetch<{ title: string }[]>(url);

    return html`
      ${posts.match({
        running: () => html`<p>Loading…</p>`,
        success: (list) =>
          html`<ul>
            ${list.map(({ title }) => html`<li>${title}</li>`)}
          </ul>`,
        failure: (error) => html`<p class="error">${messageOf(error)}</p>`,
      })}
      <button @click=${() => refetch()}>Fetch again</button>
    `;
  },
);
