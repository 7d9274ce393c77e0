import { relative } from 'node:path';
import { inspect } from 'node:util';
import { root } from '../paths.mjs';
import { recordTally, sumTallies } from '../tally.mjs';

const indent = (text) => text.replace(/^/gm, '    ');

/** Node wraps what a test threw. A suite that fails only through its tests has nothing to add. */
function describeFailure({ name, file, line, details: { error } }) {
  if (error.failureType === 'subtestsFailed') return '';
  const place = file ? ` (${relative(root, file)}:${line})` : '';
  return `✖ ${name}${place}\n${indent(inspect(error.cause ?? error))}\n`;
}

function describeSuite({ name, details }, { passed, failed }, hasFailed) {
  const seconds = (details.duration_ms / 1000).toFixed(1);
  return `${hasFailed ? '✖' : '✔'} ${name}: ${passed} of ${passed + failed}, in ${seconds} s\n`;
}

/** A node:test reporter: a line for each outermost suite, each failure in full, and the tally. */
export default async function* nodeReporter(events) {
  const tallies = [];
  let tally = { passed: 0, failed: 0 };
  let skipped = 0;

  for await (const { type, data } of events) {
    if (type === 'test:stdout' || type === 'test:stderr') yield data.message;
    if (type !== 'test:pass' && type !== 'test:fail') continue;

    const isSkipped = data.skip || data.todo;
    const hasFailed = type === 'test:fail' && !isSkipped;
    if (hasFailed) yield describeFailure(data);
    if (isSkipped) skipped++;
    else if (data.details.type !== 'suite') tally[hasFailed ? 'failed' : 'passed']++;

    // A suite is reported after its tests, and never among those of another.
    if (data.nesting > 0) continue;
    if (!isSkipped) yield describeSuite(data, tally, hasFailed);
    tallies.push(tally);
    tally = { passed: 0, failed: 0 };
  }

  const total = sumTallies(tallies);
  recordTally(total);
  yield `\n${total.passed} passed, ${total.failed} failed${skipped ? `, ${skipped} skipped` : ''}\n`;
}
