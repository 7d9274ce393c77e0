// Follows the page: writes the files that it shows, and runs its commands with the checkout's tools.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fromRoot, root } from '../../scripts/paths.mjs';
import { serveFiles } from '../../scripts/static-server.mjs';
import { textOf, withChromium } from '../pages/open-page.js';
import { tutorial } from './pages.js';

const FILE_NAME = /^(?:\/\/|<!--) ([\w./-]+)/;
const TOOLS = /--save-dev (.*)/.exec(tutorial.text)[1].split(' ');

describe('the project of getting-started.md', () => {
  const openPage = withChromium();
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'hook-element-start-')));

  function write(name, text) {
    mkdirSync(dirname(join(project, name)), { recursive: true });
    writeFileSync(join(project, name), text);
  }

  function run(tool, ...args) {
    const options = { cwd: project, encoding: 'utf8' };
    const { status, stdout, stderr } = spawnSync(
      fromRoot('node_modules/.bin', tool),
      args,
      options,
    );
    assert.equal(status, 0, stdout + stderr);
  }

  before(() => {
    write('package.json', '{ "type": "module" }');
    for (const { code } of tutorial.blocks.filter(({ language }) => language !== 'sh')) {
      write(FILE_NAME.exec(code)[1], code);
    }
    const install = (name, folder) =>
      symlinkSync(folder, join(project, 'node_modules', name), 'junction');
    mkdirSync(join(project, 'node_modules'));
    install('hook-element', root);
    for (const tool of TOOLS) install(tool, fromRoot('node_modules', tool));
  });
  after(() => rmSync(project, { recursive: true }));

  it('type-checks', () => run('tsc'));

  it('passes its own test', () => run('vitest', 'run'));

  it('builds to a page that adds, keeps and removes items', async (test) => {
    run('vite', 'build');
    const server = await serveFiles({ base: join(project, 'dist') });
    test.after(() => server.close());
    const { page, errors } = await openPage(server.origin);

    await page.type('shopping-list >>> input', 'Tea\nMilk\nTea\n');
    assert.equal(await textOf(page, 'shopping-list >>> h1'), 'Groceries (2)');
    await page.reload();
    await page.click('shopping-list >>> li button');
    assert.equal(await textOf(page, 'shopping-list >>> ul'), 'Milk Got it');
    assert.deepEqual(errors, []);
  });
});
