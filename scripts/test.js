// node scripts/test.js [--suite folder of test/] [files or folders]
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from './lib/project.js';
import { supplyChromium } from './lib/supply-chromium.js';
import { Tally } from './lib/tally.js';
import { findTests } from './lib/test-files.js';
import { kinds } from './lib/test-kinds.js';
import { installTools } from './lib/tools.js';

function chooseTests() {
  const options = { suite: { type: 'string' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length > 0) return findTests(positionals);
  if (values.suite) return findTests([join(root, 'test', values.suite)]);
  // Plain `npm test` needs no browser but the one that it can supply.
  process.env.TEST_ENGINES = 'chromium';
  const { node, browser, readme } = findTests();
  return { browser, readme, node };
}

const tally = new Tally();

try {
  const runs = Object.entries(chooseTests())
    .filter(([, files]) => files.length > 0)
    .map(([kind, files]) => ({ ...kinds[kind], kind, files }));
  installTools(...runs.flatMap(({ tools }) => tools));
  if (runs.some(({ kind }) => kind !== 'node')) await supplyChromium();
  for (const build of new Set(runs.flatMap(({ builds }) => builds))) await build();
  await tally.run(runs.flatMap(({ jobs, files }) => jobs(files)));
} catch (error) {
  tally.fail(error.message);
}
tally.finish();
