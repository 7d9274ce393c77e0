// Serves, as ES modules, the packages that a browser cannot import as they are published:
// CommonJS, users of `process.env`, or hundreds of small files. Each is bundled on first request.
import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { root } from '../paths.mjs';

const PREFIX = '/__prebundled__/';

// The names in one group are bundled together, so that they share one copy of their common code.
const GROUPS = [
  { names: ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client'], commonJs: true },
  // Vue's full build, which can compile a `template` option.
  { names: ['vue'], from: 'vue/dist/vue.esm-browser.js' },
  { names: ['rxjs', 'rxjs/operators'] },
  { names: ['fast-check'], hasDefault: true },
];

const fileNameOf = (name) => name.replaceAll('/', '-');

// `export *` cannot see the names of a CommonJS module, so Node lists them. It does so in another
// process, because React does not load under the test runner's patched console.
function commonJsNames(name) {
  const script = `Object.keys(require('${name}')).join()`;
  return execFileSync(process.execPath, ['--print', script], { cwd: root, encoding: 'utf8' });
}

function entrySource(name, { commonJs, from = name, hasDefault }) {
  if (commonJs) return `export { default, ${commonJsNames(name)} } from '${from}';`;
  return `export * from '${from}';${hasDefault ? `export { default } from '${from}';` : ''}`;
}

async function bundle(group) {
  const entries = {
    name: 'entries',
    setup(esbuild) {
      esbuild.onResolve({ filter: /./ }, ({ kind, path }) =>
        kind === 'entry-point' ? { path, namespace: 'entry' } : undefined,
      );
      esbuild.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => ({
        contents: entrySource(path, group),
        resolveDir: root,
      }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: group.names.map((name) => ({ in: name, out: fileNameOf(name) })),
    plugins: [entries],
    define: { 'process.env.NODE_ENV': '"development"' },
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    outdir: PREFIX,
    write: false,
  });
  return new Map(outputFiles.map((file) => [basename(file.path), file.text]));
}

export function prebundlePlugin() {
  const bundles = new Map();
  return {
    name: 'prebundle',
    resolveImport({ source, context }) {
      // A bundle's own imports are its chunks, which are not on disk for others to resolve.
      if (context.path.startsWith(PREFIX)) return source;
      const group = GROUPS.find(({ names }) => names.includes(source));
      return group && `${PREFIX}${group.names[0]}/${fileNameOf(source)}.js`;
    },
    async serve({ path }) {
      const group = GROUPS.find(({ names }) => path.startsWith(`${PREFIX}${names[0]}/`));
      if (!group) return undefined;
      if (!bundles.has(group)) bundles.set(group, bundle(group));
      return (await bundles.get(group)).get(basename(path));
    },
  };
}
