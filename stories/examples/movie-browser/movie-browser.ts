import { define, html, nothing, repeat, type PropertyType } from 'hook-element';
import { cardStyles } from '../theme.js';
import type { MoviePage } from './movie-service.js';
import { movieStyles } from './styles.js';
import { useMovieBrowser } from './use-movie-browser.js';
import { failureNotice, movieCard, movieDetail } from './views.js';

/**
 * Pages through made-up films. Its logic is one view-model hook, and its data comes from the
 * service in the `Movies` context.
 *
 * @slot - The heading's text.
 * @csspart movie - Each film's button.
 * @csspart detail - The dialog about one film.
 */
export const MovieBrowser = define(
  'movie-browser',
  {
    properties: {
      /** The films to start with, for a server that has them already. Else it loads them. */
      firstPage: Object as PropertyType<MoviePage>,
    },
    styles: [cardStyles, movieStyles],
  },
  ({ firstPage }) => {
    const { movies, hasMore, isLoading, error, selected, select, loadMore } =
      useMovieBrowser(firstPage);
    const action = error ? 'Retry' : hasMore ? 'Load more' : 'That is all';

    // `aria-disabled`, because a `disabled` button would drop the keyboard's focus.
    return html`
    <div class="row spread">
      <h2><slot>Top rated</slot></h2>
      <p class="muted" role="status">${isLoading ? 'Loading…' : `${movies.length} films`}</p>
    </div>
    <ul>
      ${repeat(
        movies,
        ({ id }) => id,
        (movie) => movieCard(movie, () => select(movie)),
      )}
    </ul>
    ${error ? failureNotice(error) : nothing}
    <button class="more" aria-disabled=${isLoading || !hasMore} @click=${loadMore}>
      ${action}
    </button>
    ${selected ? movieDetail(selected, () => select()) : nothing}
  `;
  },
);
