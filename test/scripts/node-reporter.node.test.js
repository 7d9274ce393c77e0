import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { fromRoot } from '../../scripts/paths.mjs';
import { readTally } from '../../scripts/tally.mjs';

describe('the output of the Node tests', () => {
  const scratch = mkdtempSync(join(tmpdir(), 'hook-element-reporter-'));
  after(() => rmSync(scratch, { recursive: true }));

  function run(tests) {
    const folder = mkdtempSync(join(scratch, 'run-'));
    const [file, tallyFile] = ['a.node.test.js', 'tally'].map((name) => join(folder, name));
    writeFileSync(file, `const { before, describe, it } = require('node:test');\n${tests}`);
    // With NODE_TEST_CONTEXT, the inner runner would report to this one.
    const env = { ...process.env, NODE_TEST_CONTEXT: undefined, TEST_TALLY: tallyFile };
    const script = fromRoot('scripts/test-node.mjs');
    const { status, stdout } = spawnSync(process.execPath, [script, file], { env });
    return { status, output: String(stdout).replace(/, in \S+ s/g, ''), ...readTally(tallyFile) };
  }

  it('has one line for a passing suite', () => {
    const result = run(`describe('fruit', () => {
      it('ripens', () => {});
      it.skip('ferments', () => {});
      describe('pears', () => it('soften', () => {}));
    });`);
    const output = '✔ fruit: 2 of 2\n\n2 passed, 0 failed, 1 skipped\n';
    assert.deepEqual(result, { status: 0, output, passed: 2, failed: 0 });
  });

  it('names a failing test, its place and its error', () => {
    const { output, ...result } = run(`describe('fruit', () => {
      it('ripens', () => {});
      it('keeps', () => { throw new Error('It rotted.'); });
    });`);
    assert.match(output, /^✖ keeps \(.*a\.node\.test\.js:4\)\n +Error: It rotted\./);
    assert.match(output, /^✖ fruit: 1 of 2$/m);
    assert.deepEqual(result, { status: 1, passed: 1, failed: 1 });
  });

  it('shows why a suite could not be set up', () => {
    const { output, status } = run(`describe('fruit', () => {
      before(() => { throw new Error('There is no tree.'); });
      it('ripens', () => {});
    });`);
    assert.match(output, /There is no tree\./);
    assert.equal(status, 1);
  });

  it('shows why a file could not be loaded', () => {
    const { output, ...result } = run(`throw new Error('There is no orchard.');`);
    assert.match(output, /There is no orchard\./);
    assert.deepEqual(result, { status: 1, passed: 0, failed: 1 });
  });
});
