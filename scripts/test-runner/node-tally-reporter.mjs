import { recordTally } from '../tally.mjs';

/** A node:test reporter that prints nothing, and records how many tests passed and failed. */
export default async function* nodeTallyReporter(events) {
  const tally = { passed: 0, failed: 0 };
  for await (const { type, data } of events) {
    if (data?.details?.type === 'suite' || data?.skip || data?.todo) continue;
    if (type === 'test:pass') tally.passed++;
    if (type === 'test:fail') tally.failed++;
  }
  recordTally(tally);
  yield '';
}
