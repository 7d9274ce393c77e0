// `npm run example:server`. The catalog's elements are TypeScript, so it bundles both sides first.
// It listens on PORT. Without one it takes 8001, or any free port if that is in use.
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const ENTRIES = ['hook-element', 'hook-element/server', 'hook-element/hydrate'];

const common = {
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  // An application has the package in node_modules, and needs no alias.
  alias: Object.fromEntries(
    ENTRIES.map((name) => [name, fileURLToPath(import.meta.resolve(name))]),
  ),
  bundle: true,
  format: 'esm',
  outdir: 'dist',
};
await build({ ...common, entryPoints: ['browser.js'], minify: true });
await build({ ...common, entryPoints: ['server.mjs'], platform: 'node' });

const { server } = await import('./dist/server.js');
const listen = (port) => once(server.listen(port, '127.0.0.1'), 'listening');
try {
  await listen(Number(process.env.PORT || 8001));
} catch (error) {
  if (process.env.PORT || error.code !== 'EADDRINUSE') throw error;
  await listen(0);
}
console.log(`The example is at http://localhost:${server.address().port}/`);
