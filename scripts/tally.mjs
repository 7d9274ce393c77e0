// Test runners append their counts to the file named by TEST_TALLY, and .ci/run adds them up.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';

/** Records one run's counts, if anyone is collecting them. */
export function recordTally({ passed, failed }) {
  if (process.env.TEST_TALLY) {
    appendFileSync(process.env.TEST_TALLY, `${JSON.stringify({ passed, failed })}\n`);
  }
}

export function sumTallies(tallies) {
  const sum = (key) => tallies.reduce((total, tally) => total + tally[key], 0);
  return { passed: sum('passed'), failed: sum('failed') };
}

/** The sum of the counts recorded in `file`. */
export function readTally(file) {
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : [];
  return sumTallies(lines.map((line) => JSON.parse(line)));
}
