// npm test [-- files or folders]
import { spawnSync } from 'node:child_process';
import { root } from './lib/project.js';
import { runEndToEnd, runInBrowser, runInNode } from './lib/runners.js';
import { Tally } from './lib/tally.js';
import { findTests } from './lib/test-files.js';

const names = process.argv.slice(2);
const tally = new Tally();

try {
  const { node, browser, e2e } = findTests(names);
  if (node.length > 0) runInNode(tally, node);
  if (browser.length > 0) runInBrowser(tally, browser, 'chromium');
  if (e2e.length > 0 || names.length === 0) {
    const build = spawnSync(process.execPath, ['scripts/build.js'], {
      cwd: root,
      stdio: 'inherit',
    });
    if (build.status !== 0) throw new Error('The build failed, so no end-to-end test ran.');
  }
  if (e2e.length > 0) runEndToEnd(tally, e2e);
} catch (error) {
  tally.fail(error.message);
}
tally.finish();
