import { stripVTControlCharacters } from 'node:util';
import { defaultReporter } from '@web/test-runner';
import { root } from './scripts/lib/project.js';
import { countingReporter } from './scripts/reporters/browser.js';
import { bundledTests, loopbackOnly } from './test/support/browser-plugins.js';
import { freePort } from './test/support/launchers/system.js';

// The runner redraws its progress area with cursor codes, even when it is empty or in a log.
const write = process.stdout.write.bind(process.stdout);
process.stdout.write = (chunk, ...rest) => {
  const text = stripVTControlCharacters(String(chunk));
  return write(text.trim() === '' ? '' : text, ...rest);
};

const tests = process.argv.filter((arg) => arg.endsWith('.test.js'));
const engine = process.env.TEST_ENGINE ?? 'chromium';
const { createLauncher } = await import(`./test/support/launchers/${engine}.js`);

export default {
  rootDir: root,
  files: ['test/**/*.test.js', '!test/**/*.node.test.js', '!test/{e2e,frameworks,package}/**'],
  browsers: [await createLauncher()],
  // Keys, focus and animation frames all need the page to be in front.
  concurrency: 1,
  hostname: '127.0.0.1',
  port: await freePort(),
  plugins: [loopbackOnly(), bundledTests(tests, process.env.TEST_PACKAGE)],
  reporters: [defaultReporter({ reportTestProgress: false }), countingReporter()],
  staticLogging: true,
  browserStartTimeout: 90_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { ui: 'bdd', timeout: 10_000, forbidOnly: Boolean(process.env.CI) } },
};
