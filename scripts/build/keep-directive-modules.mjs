// lit's directive modules are not marked as free of side effects, so a bundler ships every one that
// index.js names. Behind a module of ours, which is so marked, an unused one is dropped. But Rollup
// would skip a module that only re-exports, so each re-export becomes a constant first.

const DIRECTIVE_EXPORT = /^export \{ (\w+) \} from ("lit\/directives\/[\w-]+\.js");$/gm;

/** A Rollup plugin that keeps the modules which re-export one of lit's directives. */
export function keepDirectiveModules() {
  return {
    name: 'keep-directive-modules',
    transform(code) {
      const kept = code.replace(
        DIRECTIVE_EXPORT,
        'import { $1 as $1FromLit } from $2; export const $1 = $1FromLit;',
      );
      return kept === code ? null : { code: kept, map: null };
    },
  };
}
