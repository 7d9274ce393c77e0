// The page of test/hydrate/page/, rendered in Node and streamed under a strict security policy.
//
//   /api/served/BUILD/page?loading=WAY   the page, which loads its scripts in that way
//   /api/served/BUILD/SCRIPT             one of the scripts below
import { readFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { build } from 'esbuild';
import { fromRoot } from '../paths.mjs';
import { entryFiles } from './library-plugin.mjs';

const NONCE = 'abc123';
const POLICY =
  `default-src 'none'; script-src 'nonce-${NONCE}'; style-src 'nonce-${NONCE}'; ` +
  "require-trusted-types-for 'script'; trusted-types lit-html";

const pageFile = (name) => fromRoot('test/hydrate/page', name);

async function bundle(file, libraryBuild, options) {
  const { outputFiles } = await build({
    entryPoints: [file],
    alias: Object.fromEntries(
      entryFiles(libraryBuild).map(([name, path]) => [name, fromRoot(path)]),
    ),
    conditions: [libraryBuild === 'production' ? 'production' : 'development'],
    // `sideEffects` in package.json lists only what is published.
    ignoreAnnotations: libraryBuild === 'source',
    bundle: true,
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

const BUNDLES = {
  development: 'dist/hook-element.global.dev.js',
  production: 'dist/hook-element.hydrate.global.js',
};

const SCRIPTS = {
  hydrating: (libraryBuild) => bundle(pageFile('main.js'), libraryBuild, { minify: true }),
  plain: (libraryBuild) => bundle(pageFile('elements.js'), libraryBuild),
  library: (libraryBuild) =>
    libraryBuild === 'source'
      ? bundle(fromRoot('src/bundles/hydrate.ts'), libraryBuild, { globalName: 'HookElements' })
      : readFile(fromRoot(BUNDLES[libraryBuild]), 'utf8'),
  elements: async () =>
    (await readFile(pageFile('elements.js'), 'utf8')).replace(
      /import (\{.*?\}) from 'hook-element'/s,
      'const $1 = HookElements',
    ),
};

let renderer;

export async function answerServedPage(context, next) {
  const [, libraryBuild, name] = context.path.match(/^\/api\/served\/(\w+)\/(\w+)$/) ?? [];
  if (name === 'page') {
    renderer ??= bundle(pageFile('render.js'), libraryBuild, {
      platform: 'node',
      format: 'esm',
      // Or lit's notice about its development mode would land in the report.
      banner: { js: "globalThis.litIssuedWarnings = new Set(['dev-mode']);" },
    }).then((code) => import(`data:text/javascript,${encodeURIComponent(code)}`));
    context.set('Content-Security-Policy', POLICY);
    context.type = 'html';
    context.body = Readable.from((await renderer).render(context.query.loading, NONCE));
  } else if (name) {
    context.type = 'js';
    context.body = await SCRIPTS[name](libraryBuild);
  } else {
    await next();
  }
}
