import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { before, describe, it } from 'node:test';
import { fromRoot } from '../../scripts/paths.mjs';
import { MAIN_NAMES, RECIPE_NAMES, TESTING_NAMES } from './public-names.js';

const FLAGS = { production: [], development: ['--conditions=development'] };

for (const [build, flags] of Object.entries(FLAGS)) {
  describe(`the ${build} entries in Node`, () => {
    let found;
    before(() => {
      const script = fromRoot('test/pages/fixtures/import-in-node.mjs');
      found = JSON.parse(execFileSync(process.execPath, [...flags, script], { timeout: 30_000 }));
    });

    it('are chosen by the export condition', () => {
      assert.ok(found.entry.endsWith(`/dist/${build}/index.js`), found.entry);
    });

    it('export the public names and no others', () => {
      const expected = [MAIN_NAMES, RECIPE_NAMES, TESTING_NAMES].map((names) => names.toSorted());
      assert.deepEqual(found.names, expected);
    });

    it('let define return its class', () => {
      assert.equal(found.definesSubclass, true);
    });

    it('share one runtime, so that a recipe runs in a HookTester', () => {
      assert.equal(found.previous, 'a');
    });
  });
}
