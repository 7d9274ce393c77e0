import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';

const CONFIG = import.meta.resolve('../../custom-elements-manifest.config.mjs');
const ANALYZER = fileURLToPath(import.meta.resolve('@custom-elements-manifest/analyzer/cem.js'));
const CHECK = fileURLToPath(import.meta.resolve('./check-manifest.js'));

const example = (tag) => `import { define } from 'hook-element'; define('${tag}', () => null);`;

it("the repository's config lists the public elements, and its check notices a change", (t) => {
  const cwd = mkdtempSync(join(tmpdir(), 'manifest-'));
  t.after(() => rmSync(cwd, { recursive: true }));
  const run = (...args) =>
    spawnSync(process.execPath, args, { cwd, encoding: 'utf8', timeout: 60_000 });
  const read = () => readFileSync(join(cwd, 'custom-elements.json'), 'utf8');
  function write(path, content) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), content);
  }

  // Without one, the analyzer's config loader searches for ever.
  write('package.json', '{}');
  write('custom-elements-manifest.config.mjs', `export { default } from '${CONFIG}';`);
  write(
    'src/element/hook-element.ts',
    `export function internalHelper() {}
     export class HookElement extends Base { #scope; hookBody() {} requestUpdate() {} }`,
  );
  write('stories/examples/a/a.ts', example('x-a'));
  write('stories/examples/a/a.test.ts', example('x-test'));
  write('stories/examples/a/service.ts', 'export const service = {};');
  write(
    'stories/examples/b.ts',
    `import { HookElement } from 'hook-element';
     class B extends HookElement { hookBody() {} reset() {} }
     customElements.define('x-b', B);`,
  );

  assert.equal(run(ANALYZER, 'analyze').stderr, '');
  const written = read();
  assert.doesNotMatch(written, /src\/|Base/);
  assert.deepEqual(
    JSON.parse(written).modules.flatMap(({ path, declarations }) =>
      declarations.map(({ name, members = [] }) => [path, name, members.map((each) => each.name)]),
    ),
    [
      ['dist/production/index.js', 'HookElement', ['hookBody', 'requestUpdate']],
      ['stories/examples/a/a.ts', 'XA', []],
      ['stories/examples/b.ts', 'B', ['reset']],
    ],
  );
  assert.equal(run(CHECK).status, 0);

  write('stories/examples/a/a.ts', example('x-renamed'));
  const { status, stderr } = run(CHECK);
  assert.equal(status, 1);
  assert.match(stderr, /custom-elements.json is stale/);
  assert.equal(read(), written);
});
