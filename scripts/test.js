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
  return { readme, browser, node };
}

const started = new Map();

/** A build takes the lane of the first job that needs it, and the other lanes go on testing. */
function buildOnce(build) {
  if (!started.has(build)) started.set(build, build());
  return started.get(build);
}

const tally = new Tally();

try {
  const runs = Object.entries(chooseTests())
    .filter(([, files]) => files.length > 0)
    .map(([kind, files]) => ({ ...kinds[kind], kind, files }));
  installTools(...runs.flatMap(({ tools }) => tools));
  if (runs.some(({ kind }) => kind !== 'node')) await supplyChromium();
  await tally.run(
    runs.flatMap(({ jobs, files, builds }) =>
      jobs(files).map((job) => ({ ...job, prepare: () => Promise.all(builds.map(buildOnce)) })),
    ),
  );
} catch (error) {
  tally.fail(error.message);
}
tally.finish();
