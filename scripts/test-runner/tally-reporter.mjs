import { recordTally } from '../tally.mjs';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** Records how many browser tests passed and failed. A file that breaks counts as one failure. */
export function tallyReporter() {
  return {
    onTestRunFinished({ sessions }) {
      const tally = { passed: 0, failed: 0 };
      for (const session of sessions) {
        const tests = testsOf(session.testResults).filter((test) => !test.skipped);
        const passed = tests.filter((test) => test.passed).length;
        tally.passed += passed;
        tally.failed += Math.max(tests.length - passed, session.passed ? 0 : 1);
      }
      recordTally(tally);
    },
  };
}
