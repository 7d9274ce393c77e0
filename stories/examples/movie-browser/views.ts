import { hookView, html, ref, useId, useLayoutEffect, useRef } from 'hook-element';
import { messageOf } from '../network.js';
import type { Movie } from './movie-service.js';
import { usePoster } from './use-poster.js';

/** The title always stands beside it, so the image needs no text of its own. */
const image = (url: string) => html`<img class="poster" src=${url} alt="" />`;

const loadedPoster = hookView((id: string) => {
  const { url, isMissing } = usePoster(id);
  return url ? image(url) : html`<span class="poster muted">${isMissing ? 'No poster' : ''}</span>`;
});

const poster = ({ id, posterUrl }: Movie) => (posterUrl ? image(posterUrl) : loadedPoster(id));

export const failureNotice = (error: unknown) => html`
  <p class="box error" role="alert">Could not load the films. ${messageOf(error)}</p>
`;

export const movieCard = (movie: Movie, onOpen: () => void) => html`
  <li>
    <button part="movie" class="movie" aria-haspopup="dialog" @click=${onOpen}>
      ${poster(movie)}
      <span>${movie.title}</span>
      <small>${movie.year} · ★ ${movie.rating.toFixed(1)}</small>
    </button>
  </li>
`;

/** A modal dialog, so the browser holds the focus, closes on Escape and gives the focus back. */
export const movieDetail = hookView((movie: Movie, onClose: () => void) => {
  const dialog = useRef<HTMLDialogElement>();
  const titleId = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);

  return html`
    <dialog part="detail" aria-labelledby=${titleId} ${ref(dialog)} @close=${onClose}>
      ${poster(movie)}
      <form method="dialog" class="stack">
        <h3 id=${titleId}>${movie.title}</h3>
        <p class="muted">
          ${movie.year} · ${movie.genre} · ${movie.minutes} min · ★ ${movie.rating.toFixed(1)}
        </p>
        <p>${movie.overview}</p>
        <button class="primary">Close</button>
      </form>
    </dialog>
  `;
});
