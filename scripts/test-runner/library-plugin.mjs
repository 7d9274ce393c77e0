import { existsSync } from 'node:fs';
import { fromRoot } from '../paths.mjs';

const ENTRIES = new Map([
  ['hook-element', 'index'],
  ['hook-element/testing', 'testing/index'],
  ['hook-element/recipes', 'recipes/index'],
  ['hook-element/server', 'server/index'],
  ['hook-element/hydrate', 'hydrate/index'],
]);

/** Resolves the package's own names to `build`: 'source', 'development' or 'production'. */
export function libraryPlugin(build) {
  return {
    name: 'library',
    serverStart() {
      if (build !== 'source' && !existsSync(fromRoot('dist', build))) {
        throw new Error(`BUILD=${build} tests the built entries. Run "npm run build" first.`);
      }
    },
    resolveImport({ source }) {
      const entry = ENTRIES.get(source);
      if (!entry) return undefined;
      return build === 'source' ? `/src/${entry}.ts` : `/dist/${build}/${entry}.js`;
    },
  };
}
