// Each function here turns test files into jobs, `{ title, files, run }`, which may run side by side.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';
import { runProcess } from './runner-process.js';
import { lanes } from './side-by-side.js';
import { withUnpackedTarball } from './tarball.js';

const nodeTest = [
  '--import=tsx',
  '--expose-gc',
  '--test',
  '--test-reporter=./scripts/reporters/node.js',
];
const webTestRunner = 'node_modules/@web/test-runner/dist/bin.js';

/** Fewer files than this are not worth the start of another browser. */
const FILES_PER_BROWSER = 4;

const jobForEach = (title, files, timeout) =>
  files.map((file) => ({
    title,
    files: [file],
    run: () => runProcess([...nodeTest, `--test-timeout=${timeout}`, file]),
  }));

export const inNode = (files) => jobForEach('node', files, 300_000);

/** Deals the files out to several browsers, since one can have only one page in front. */
export function inBrowser(files, engine = 'chromium') {
  const browsers = Math.min(lanes, Math.ceil(files.length / FILES_PER_BROWSER));
  return Array.from({ length: browsers }, (_, browser) => {
    const share = files.filter((_, at) => at % browsers === browser);
    const run = () => runProcess([webTestRunner, ...share], { TEST_ENGINE: engine });
    return { title: engine, files: share, run };
  });
}

export function againstTarball(files) {
  const runIn = (folder) =>
    runProcess([webTestRunner, ...files], { TEST_ENGINE: 'chromium', TEST_PACKAGE: folder });
  return [{ title: 'package in chromium', files, run: () => withUnpackedTarball(runIn) }];
}

const usesEngines = (file) => readFileSync(join(root, file), 'utf8').includes('testInEngines');

/** For Node tests that drive browsers of their own. */
export const endToEnd = (title) => (files) => {
  // The long files go first, so that none of them is left to run alone at the end.
  const longFirst = [...files.filter(usesEngines), ...files.filter((file) => !usesEngines(file))];
  // The limit is for a whole file, which may run in three engines.
  return jobForEach(title, longFirst, 1_200_000);
};
