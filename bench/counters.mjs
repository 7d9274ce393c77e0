import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from '../scripts/paths.mjs';

/** Bundles a counter as `esbuild --bundle --minify` would, from the production entries. */
async function bundleCounter(subject) {
  const { outputFiles, metafile } = await build({
    entryPoints: [`bench/counters/${subject}.js`],
    absWorkingDir: root,
    alias: { 'hook-element': './dist/production/index.js' },
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const [{ contents, text }] = outputFiles;
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    code: text,
    minified: contents.length,
    gzipped: gzipSync(contents, { level: 9 }).length,
    modules: Object.entries(inputs)
      .map(([file, { bytesInOutput }]) => ({ file, bytes: bytesInOutput }))
      .filter(({ bytes }) => bytes > 0)
      .sort((a, b) => b.bytes - a.bytes),
  };
}

export async function bundleCounters() {
  const counters = {};
  for (const subject of ['ours', 'haunted', 'pion', 'lit']) {
    counters[subject] = await bundleCounter(subject);
  }
  return counters;
}
