import { bind, define, html, useAsync, useState } from 'hook-element';
import { messageOf, request } from '../../examples/network.js';
import { styles } from '../../examples/theme.js';

async function loadTitles(page: string, signal: AbortSignal): Promise<string[]> {
  const response = await request(`data/movies/page-${page}.json`, signal);
  const { movies } = await response.json();
  return movies.map(({ title }: { title: string }) => title);
}

/** Runs a promise whenever its inputs change, and gives its phase. There is no page 4. */
define('demo-use-async', { styles }, () => {
  const page = useState('1');
  const titles = useAsync(({ signal }) => loadTitles(page.value, signal), [page.value]);

  return html`
    <label>
      Page
      <select ${bind(page)}>
        ${[1, 2, 3, 4].map((number) => html`<option>${number}</option>`)}
      </select>
    </label>
    <output>
      ${titles.match({
        running: () => 'Loading…',
        success: (list) => list.join(', '),
        failure: (error) => html`<span class="error">${messageOf(error)}</span>`,
      })}
    </output>
  `;
});
