// Compiles the demo page's elements to demo/dist/, which is not part of the package.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { typescript } from '../scripts/build/typescript.mjs';

/** A classic script that takes the library from the global, as a user's own script would. */
export default {
  input: 'demo/examples.ts',
  external: ['hook-element'],
  plugins: [nodeResolve({ extensions: ['.js', '.ts'] }), typescript()],
  output: {
    file: 'demo/dist/examples.js',
    format: 'iife',
    globals: { 'hook-element': 'HookElements' },
    sourcemap: true,
  },
};
