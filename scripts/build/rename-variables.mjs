import { minify_sync as terser } from 'terser';

/**
 * A Rollup output plugin for the classic development bundle. Tools such as publint take a file for
 * CommonJS if it has `exports.` or `global.` in it, even where those are local variables, as here.
 * Functions and classes keep their names, which the development checks look for in stack traces.
 */
export function renameVariables() {
  return {
    name: 'rename-variables',
    renderChunk: (code) =>
      terser(code, {
        compress: false,
        keep_classnames: true,
        keep_fnames: true,
        format: { beautify: true, comments: /^!/ },
        sourceMap: true,
      }),
  };
}
