// Runs bound-check on demo/ and on every example of the README and the manual.
import { join } from 'node:path';
import { buildLibrary } from './lib/builds.js';
import { manualPages } from './lib/manual-pages.js';
import { root } from './lib/project.js';

await buildLibrary();
const { Checker } = await import('../dist/check/checker.js');
const { readPages } = await import('../dist/check/files.js');
const { printed } = await import('../dist/check/report.js');

const report = new Checker().check([...readPages([join(root, 'demo')]), ...manualPages()]);
console.log(printed(report));
process.exitCode = report.problems.length > 0 ? 1 : 0;
