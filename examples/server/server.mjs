// First, because it gives Node what it takes to define an element.
import { renderToStream } from 'hook-element/server';
import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { page } from './page.js';

// From examples/server/dist/, where this runs.
const SCRIPT = new URL('browser.js', import.meta.url);
const STORIES = new URL('../../../stories/', import.meta.url);

/** Slow enough to see the form arrive before the films. */
const DATABASE_MS = 400;
const TIME_LIMIT_MS = 5000;

async function loadMovies(path) {
  await sleep(DATABASE_MS);
  const { movies, ...paging } = JSON.parse(await readFile(new URL(path, STORIES), 'utf8'));
  const withPoster = (movie) => ({ ...movie, posterUrl: `data/movies/posters/${movie.id}.svg` });
  return { ...paging, movies: movies.map(withPoster) };
}

async function sendPage(response) {
  const nonce = randomBytes(16).toString('base64');
  response.writeHead(200, {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': `default-src 'self'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'`,
  });
  const firstPage = loadMovies('data/movies/page-1.json');
  // A render that ends early never reads it, and Node exits on an unhandled rejection.
  firstPage.catch(() => {});
  const signal = AbortSignal.timeout(TIME_LIMIT_MS);
  await pipeline(renderToStream(page({ firstPage, nonce }), { nonce, signal }), response);
}

async function respond(request, response) {
  const path = request.url.slice(1).split('?')[0];
  const send = (type, body) => response.writeHead(200, { 'content-type': type }).end(body);
  if (!path) {
    await sendPage(response);
  } else if (path === 'browser.js') {
    send('text/javascript', await readFile(SCRIPT));
  } else if (/^data\/movies\/page-\d+\.json$/.test(path)) {
    send('application/json', JSON.stringify(await loadMovies(path)));
  } else if (/^data\/movies\/posters\/[\w-]+\.svg$/.test(path)) {
    send('image/svg+xml', await readFile(new URL(path, STORIES)));
  } else {
    response.writeHead(404).end('Not found');
  }
}

export const server = createServer((request, response) => {
  respond(request, response).catch((error) => {
    // A visitor who leaves in mid-page is no fault.
    if (error.code === 'ERR_STREAM_PREMATURE_CLOSE') return;
    console.error(error);
    if (!response.headersSent) response.writeHead(error.code === 'ENOENT' ? 404 : 500).end();
  });
});
