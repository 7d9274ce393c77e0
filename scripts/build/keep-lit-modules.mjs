// lit's modules are not marked as free of side effects, so a bundler ships every one that index.js
// names. Behind a module of ours, which is so marked, an unused one is dropped. But Rollup would
// skip a module that only re-exports, so each re-export becomes a constant first.
import { fromRoot } from '../paths.mjs';

const REEXPORT = /^export \{ (\w+) \} from (".+");$/gm;

/** A Rollup plugin that keeps the modules of src/views/lit/ between index.js and lit. */
export function keepLitModules() {
  return {
    name: 'keep-lit-modules',
    transform(code, id) {
      if (!id.startsWith(fromRoot('src/views/lit/'))) return null;
      const constant = 'import { $1 as $1FromLit } from $2; export const $1 = $1FromLit;';
      return { code: code.replace(REEXPORT, constant), map: null };
    },
  };
}
