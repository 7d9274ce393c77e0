// `npm run build`: runs rollup.config.mjs and tsc side by side, then updates dist/.
// Nothing is written until all of it has succeeded, and each file is replaced in one step, so a
// server or a test that is reading dist/ never meets a missing or half-written file.
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { rollup } from 'rollup';
import configs from '../rollup.config.mjs';
import { generateDeclarations } from './build/declarations.mjs';
import { filesUnder, fromRoot, root } from './paths.mjs';

const UNFINISHED = '.unfinished';

async function generate(config) {
  const build = await rollup(config);
  const files = [];
  for (const options of [config.output].flat()) {
    const { output } = await build.generate(options);
    const folder = options.dir ?? dirname(options.file);
    files.push(...output.map((file) => [resolve(folder, file.fileName), file.code ?? file.source]));
  }
  await build.close();
  return files;
}

function replaceFile(path, content) {
  const draft = `${path}.${process.pid}${UNFINISHED}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, content);
  renameSync(draft, path);
}

process.chdir(root);
const outputs = await Promise.all([
  generateDeclarations(fromRoot('dist/types')),
  ...configs.map(generate),
]);
const files = new Map(outputs.flat());

for (const [path, content] of files) replaceFile(path, content);
for (const path of filesUnder(fromRoot('dist'))) {
  if (!files.has(path) && !path.endsWith(UNFINISHED)) rmSync(path, { force: true });
}
// On stderr, because `npm pack --json` passes this script's stdout through.
console.error(`Built ${files.size} files in ${(performance.now() / 1000).toFixed(1)} s.`);
