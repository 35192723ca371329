// Progress goes to standard error, and the Markdown report to standard output.
import { measureSizes } from '../scripts/lib/sizes.js';
import { launch } from '../test/support/e2e.js';
import { measureCheck } from './lib/check.js';
import { measureSuite } from './lib/measure.js';
import { readOptions } from './lib/options.js';
import { profileSuite } from './lib/profile.js';
import { describeRun, figuresTable, sizesTable, targetsTable } from './lib/report.js';
import { CHECK, SIZES } from './suites.js';

const { suites, check, sizes, samples, profile } = readOptions(process.argv.slice(2));
const print = (text) => console.log(`${text}\n`);

const browser = await launch();
try {
  if (profile) {
    for (const suite of suites) print(await profileSuite(browser, suite, samples));
  } else {
    const results = {};
    print(describeRun(browser, samples));
    for (const suite of suites) {
      results[suite.name] = await measureSuite(browser, suite, samples);
      print(figuresTable(suite, results[suite.name]));
    }
    if (check) {
      const measured = measureCheck(samples);
      results[CHECK] = measured.results;
      print(figuresTable(measured.suite, measured.results));
    }
    if (sizes) {
      results[SIZES] = await measureSizes();
      print(sizesTable(results[SIZES]));
    }
    print(targetsTable(results));
  }
} finally {
  await browser.close();
}
