import { readFileSync } from 'node:fs';
import { transform } from 'esbuild';
import { fromRoot } from '../paths.mjs';

const tsconfigRaw = readFileSync(fromRoot('tsconfig.json'), 'utf8');

/** A Rollup plugin that strips types. Checking them is left to `tsc`, which keeps builds quick. */
export function typescript() {
  return {
    name: 'typescript',
    async transform(source, id) {
      if (!id.endsWith('.ts')) return null;
      const { code, map } = await transform(source, {
        loader: 'ts',
        target: 'es2022',
        sourcefile: id,
        sourcemap: true,
        tsconfigRaw,
      });
      return { code, map };
    },
  };
}
