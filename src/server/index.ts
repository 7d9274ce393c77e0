import { classCount } from '../element/declarations.js';
import { installDomShim } from './dom-shim.js';
import { readOptions, type RenderOptions } from './options.js';
import { read } from './read.js';
import { Request } from './request.js';

export type { RenderOptions };

if (classCount && !(globalThis.customElements as unknown)) {
  console.warn(
    'hook-element/server was imported after an element was defined, which will stay an empty ' +
      'tag. Import it before your elements.',
  );
}
installDomShim();

/**
 * Renders anything that lit can render to HTML, with declarative shadow roots and their styles.
 *
 * @example
 * const page = await renderToString(html`<movie-list .movies=${movies}></movie-list>`);
 */
export async function renderToString(value: unknown, options?: RenderOptions): Promise<string> {
  let html = '';
  const request = new Request(readOptions('renderToString', options));
  for await (const chunk of read(request, value)) html += chunk;
  return html;
}

/**
 * Like `renderToString`, but gives the HTML in order as it is ready, and no faster than it is read.
 *
 * @example
 * await pipeline(renderToStream(html`<movie-list></movie-list>`, { signal }), response);
 */
export function renderToStream(value: unknown, options?: RenderOptions): AsyncIterable<string> {
  const request = new Request(readOptions('renderToStream', options));
  const chunks = read(request, value);
  const stream: AsyncIterableIterator<string> = {
    [Symbol.asyncIterator]: () => stream,
    next: () => chunks.next(),
    // A generator would first finish the `next` under way, whose data may never come.
    return() {
      request.end();
      return chunks.return();
    },
  };
  return stream;
}
