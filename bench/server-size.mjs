// What server rendering costs a browser, measured on the counter of `npm run size`.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { fromRoot, root } from '../scripts/paths.mjs';

const COUNTER = readFileSync(fromRoot('bench/counters/ours.js'), 'utf8');

/** Swaps the core's two `served` modules for ones that a minifier removes with their uses. */
const withoutServed = {
  name: 'without-served',
  setup(esbuild) {
    esbuild.onLoad({ filter: /production.(element|runtime).served\.js$/ }, () => ({
      contents: 'export function awaitsServedHtml() {} export const servedRender = undefined;',
    }));
  },
};

async function gzippedSize(contents, plugins = []) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    plugins,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

/** Gzipped bytes: what the hydrate entry adds to the counter, and what it carries without it. */
export async function serverSizes() {
  const counter = await gzippedSize(COUNTER);
  return {
    hydrateEntry: (await gzippedSize(`import 'hook-element/hydrate';${COUNTER}`)) - counter,
    withoutHydration: counter - (await gzippedSize(COUNTER, [withoutServed])),
  };
}
