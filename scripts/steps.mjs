// Runs a list of commands to the end, and counts what passed and failed.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fromRoot, root } from './paths.mjs';
import { readTally, sumTallies } from './tally.mjs';

function runStep({ name, command, env }, tallyFile) {
  console.log(`\n--- ${name}: ${command}`);
  const start = performance.now();
  const { status } = spawnSync(command, {
    cwd: root,
    shell: true,
    stdio: ['ignore', 'inherit', 'inherit'],
    env: {
      ...process.env,
      PATH: fromRoot('node_modules/.bin') + delimiter + process.env.PATH,
      TEST_TALLY: tallyFile,
      ...env,
    },
  });
  const seconds = Math.round((performance.now() - start) / 1000);

  // A test runner reports its tests. Any other command is one check, judged by its exit code.
  const { passed, failed } = readTally(tallyFile);
  if (status !== 0) return { name, seconds, passed, failed: Math.max(failed, 1) };
  return { name, seconds, passed: passed + failed === 0 ? 1 : passed, failed };
}

/** Runs each `{ name, command, env }`, prints a summary, and returns `{ passed, failed }`. */
export function runSteps(steps) {
  const scratch = mkdtempSync(join(tmpdir(), 'hook-element-steps-'));
  const results = steps.map((step, index) => runStep(step, join(scratch, `${index}.jsonl`)));
  rmSync(scratch, { recursive: true });

  console.log();
  for (const { name, seconds, passed, failed } of results) {
    const verdict = failed ? 'FAILED' : 'ok    ';
    console.log(`${verdict} ${name}: ${passed} of ${passed + failed}, in ${seconds} s`);
  }
  return sumTallies(results);
}
