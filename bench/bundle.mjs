import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { stripDevelopmentChecks } from '../scripts/build/strip-development-checks.mjs';
import { typescript } from '../scripts/build/typescript.mjs';
import { fromRoot } from '../scripts/paths.mjs';

/**
 * The script of a subject's page, bundled from production builds.
 * `readable` takes the library from src/, checks stripped, so that a profile shows real names.
 */
export async function bundleSubject(subject, { readable } = {}) {
  const library = fromRoot(readable ? 'src/index.ts' : 'dist/production/index.js');
  const build = await rollup({
    input: fromRoot(`bench/subjects/${subject}.js`),
    plugins: [
      {
        name: 'library',
        resolveId(id, importer) {
          return id === 'hook-element' ? this.resolve(library, importer) : null;
        },
      },
      nodeResolve({ extensions: ['.js', '.ts'], exportConditions: ['browser', 'production'] }),
      readable && [typescript(), stripDevelopmentChecks()],
    ],
    onwarn(warning, warn) {
      // The other libraries' import cycles are their own business.
      if (warning.code !== 'CIRCULAR_DEPENDENCY') warn(warning);
    },
  });
  const { output } = await build.generate({ format: 'iife' });
  await build.close();
  return output[0].code;
}
