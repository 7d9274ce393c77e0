import { build } from 'esbuild';
import { fromRoot } from './paths.mjs';

/** Imports a self-contained TypeScript module of this repository, with no build needed first. */
export async function importSource(path) {
  const { outputFiles } = await build({
    entryPoints: [fromRoot(path)],
    bundle: true,
    format: 'esm',
    platform: 'node',
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
