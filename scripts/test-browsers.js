// npm run test:browsers [-- engines] [files or folders]
import { inBrowser } from './lib/runners.js';
import { supplyChromium } from './lib/supply-chromium.js';
import { Tally } from './lib/tally.js';
import { findTests } from './lib/test-files.js';
import { installTools } from './lib/tools.js';

const allEngines = ['chromium', 'firefox', 'webkit'];
const args = process.argv.slice(2);
const named = args.filter((arg) => allEngines.includes(arg));
const engines = named.length > 0 ? named : allEngines;
const tally = new Tally();

try {
  const { browser } = findTests(args.filter((arg) => !allEngines.includes(arg)));
  if (browser.length === 0) throw new Error('None of these tests runs in a browser.');
  installTools('test');
  if (engines.includes('chromium')) await supplyChromium();
  await tally.run(engines.flatMap((engine) => inBrowser(browser, engine)));
} catch (error) {
  tally.fail(error.message);
}
tally.finish();
