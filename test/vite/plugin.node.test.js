// When the plugin acts, and what it leaves alone.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import hookElement from 'hook-element/vite';
import { build, createServer } from 'vite';
import { withChromium } from '../pages/open-page.js';
import { assertKeepsStateThroughAnEdit } from './counter-edit.js';
import { makeProject } from './project.js';

const ELEMENT = `import { define, useState } from 'hook-element';
  define('x-app', () => useState(0).value);`;

const project = makeProject({ isLinked: true });
after(project.remove);
mkdirSync(join(project.path, 'src'));
for (const [name, text] of Object.entries({
  'src/app.js': ELEMENT,
  'other.js': ELEMENT,
  'plain.js': 'export class Missing extends Error { #code; } export const define = () => {};',
})) {
  writeFileSync(join(project.path, name), text);
}

async function serve(test, options, config) {
  const warnings = [];
  const server = await createServer({
    root: project.path,
    configFile: false,
    customLogger: { info() {}, warn: (message) => warnings.push(message) },
    optimizeDeps: { noDiscovery: true },
    plugins: [hookElement(options)],
    ...config,
    server: { middlewareMode: true, ws: false, preTransformRequests: false, ...config?.server },
  });
  test.after(() => server.close());
  const rewrites = async (url, environment = 'client') =>
    (await server.environments[environment].transformRequest(url)).code.includes('enterModule');
  return { rewrites, warnings };
}

describe('the Vite plugin', () => {
  const openPage = withChromium();

  it('works with a linked package', (test) =>
    assertKeepsStateThroughAnEdit(test, project.path, openPage));

  it('rewrites only modules that use the library, and not for a server', async (test) => {
    const { rewrites } = await serve(test);
    assert.equal(await rewrites('/src/app.js'), true);
    assert.equal(await rewrites('/plain.js'), false);
    assert.equal(await rewrites('/src/app.js', 'ssr'), false);
  });

  for (const options of [{ include: '**/src/**' }, { include: [/app/] }, { exclude: /other/ }]) {
    it(`follows the filter ${Object.entries(options)}`, async (test) => {
      const { rewrites } = await serve(test, options);
      assert.deepEqual([await rewrites('/src/app.js'), await rewrites('/other.js')], [true, false]);
    });
  }

  it('is off without hot updates, and says so without the development build', async (test) => {
    const withoutUpdates = await serve(test, {}, { server: { hmr: false } });
    assert.equal(await withoutUpdates.rewrites('/other.js'), false);
    const { rewrites, warnings } = await serve(test, {}, { resolve: { conditions: ['browser'] } });
    assert.equal(await rewrites('/other.js'), false);
    assert.match(warnings.join(), /needs the development build.*resolve.conditions/);
  });

  it('refuses options that it does not know', () => {
    assert.throws(() => hookElement({ includes: 'src/**' }), /"includes".*include and exclude/);
    assert.throws(() => hookElement({ exclude: () => true }), /"exclude".*a glob/);
  });

  it('leaves no trace in a production build', async () => {
    // The dev servers have set it to development.
    process.env.NODE_ENV = 'production';
    const built = async (plugins) => {
      const rollupOptions = { input: join(project.path, 'src/app.js') };
      const config = { root: project.path, configFile: false, logLevel: 'error', plugins };
      return (await build({ ...config, build: { write: false, rollupOptions } })).output[0].code;
    };
    const code = await built([hookElement()]);
    assert.equal(code, await built([]));
    assert.match(code, /x-app/);
    assert.doesNotMatch(code, /nextCauses|\.claim\(|\.started\(/);
  });
});
