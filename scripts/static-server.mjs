import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, sep } from 'node:path';
import { root } from './paths.mjs';

const CONTENT_TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
};

/**
 * Serves files to this machine alone, and resolves to `{ origin, server, close }`.
 *
 * @param options.base the folder that `/` stands for
 * @param options.folders the only folders and files of `base` that are served
 * @param options.home where `/` redirects to
 * @param options.headers gives further response headers for a request's URL
 * @param options.pages by extension, a function that turns such a file's text into a page of HTML
 */
export async function serveFiles({
  base = root,
  folders = ['.'],
  home,
  headers,
  pages,
  port = 0,
} = {}) {
  const isServed = (file) =>
    folders.some((folder) => (file + sep).startsWith(join(base, folder, sep)));

  async function respond(request, response) {
    const url = new URL(request.url, 'http://localhost');
    const redirect = (location) => response.writeHead(302, { location }).end();
    if (home && url.pathname === '/') return redirect(home);

    const file = join(base, decodeURIComponent(url.pathname).replace(/\/$/, '/index.html'));
    if (!isServed(file)) throw new Error('Not served');
    if ((await stat(file)).isDirectory()) return redirect(`${url.pathname}/`);
    const toPage = pages?.[extname(file)];
    const content = toPage ? toPage(await readFile(file, 'utf8')) : await readFile(file);
    response.writeHead(200, {
      'content-type': CONTENT_TYPES[toPage ? '.html' : extname(file)] ?? 'application/octet-stream',
      'cache-control': 'no-store',
      ...headers?.(url),
    });
    response.end(content);
  }

  const server = createServer((request, response) => {
    respond(request, response).catch(() => response.writeHead(404).end('Not found'));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    origin: `http://localhost:${server.address().port}`,
    server,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
