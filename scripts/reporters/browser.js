import { projectPath } from '../lib/project.js';
import { submitCounts } from '../lib/tally.js';

const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

/** A Web Test Runner reporter that counts results. The default reporter prints the failures. */
export const countingReporter = () => ({
  onTestRunFinished({ sessions }) {
    const counts = { passed: 0, failed: 0, skipped: 0 };
    for (const { testFile, testResults, passed } of sessions) {
      const tests = testsIn(testResults);
      const failed = tests.filter((test) => test.error).length;
      counts.passed += tests.filter((test) => test.passed && !test.error).length;
      counts.skipped += tests.filter((test) => test.skipped).length;
      counts.failed += failed;
      // A failed import, a failed hook or a lost page belongs to no one test.
      if (failed === 0 && (!passed || tests.length === 0)) {
        counts.failed++;
        if (passed) console.error(`FAIL ${projectPath(testFile)}: The file ran no tests.`);
      }
    }
    submitCounts(counts);
  },
});
