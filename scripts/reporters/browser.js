import { projectPath } from '../lib/project.js';
import { submitResults } from '../lib/runner-process.js';

const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

const times = {};
let lastEnd = performance.now();

/** A Web Test Runner reporter that counts and times. The default reporter prints the failures. */
export const countingReporter = () => ({
  // Files run one after the other, so each one's time includes its bundling and loading.
  reportTestFileResults({ testFile }) {
    times[projectPath(testFile)] = performance.now() - lastEnd;
    lastEnd = performance.now();
  },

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
    submitResults({ ...counts, times });
  },
});
