// The tests of `npm test`, which has installed and built by now.
import { runSteps } from './steps.mjs';
import { recordTally } from './tally.mjs';

const tally = runSteps([
  { name: 'Browser tests', command: 'wtr', env: { BROWSER: 'chromium' } },
  { name: 'Node tests', command: 'npm run --silent test:node' },
  { name: 'Type tests', command: 'npm run --silent test:types' },
]);

recordTally(tally);
process.exitCode = tally.failed ? 1 : 0;
