import { minify_sync as terser } from 'terser';
import { INTERNAL_NAMES } from './internal-names.mjs';

const INTERNAL = new RegExp(`^(${INTERNAL_NAMES.join('|')})$`);

/** The one set of terser options, for the production modules and the bundles alike. */
function terserOptions(format, nameCache) {
  return {
    ecma: 2022,
    // A classic script's top-level `var` is its export, and must keep its name.
    module: format === 'es',
    // A function that is moved into its only caller is made anew on every call.
    compress: { passes: 2, reduce_funcs: false },
    mangle: { properties: { regex: INTERNAL, builtins: true } },
    // Annotations tell the user's bundler which calls it may drop.
    format: { comments: /^!/, preserve_annotations: true },
    nameCache,
    sourceMap: true,
  };
}

/** Chooses every short name at once, because modules arrive in another order in each build. */
function shortNames() {
  const nameCache = {};
  terser(`keep({ ${INTERNAL_NAMES.join()} })`, terserOptions('es', nameCache));
  return nameCache.props;
}

const MODULE_NAMES = shortNames();

/** A Rollup output plugin that minifies each chunk. */
export function minify() {
  return {
    name: 'minify',
    renderChunk(code, _chunk, { format, preserveModules }) {
      // Modules must agree on their names. A bundle chooses its own, around those of lit.
      const props = preserveModules ? MODULE_NAMES : {};
      return terser(code, terserOptions(format, { props }));
    },
  };
}
