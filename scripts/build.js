// Builds in memory and then swaps each file in, so that a test run never finds dist/ incomplete.
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { declarations } from './lib/declarations.js';
import { manifest } from './lib/manifest.js';
import { filesIn, root } from './lib/project.js';

const gzipBudget = 40_000;

async function compile(mode) {
  const results = await build({ root, mode, logLevel: 'warn', build: { write: false } });
  return results
    .flatMap((result) => result.output)
    .map(({ fileName, code, source }) => [`dist/${fileName}`, code ?? source]);
}

function replaceFile(path, content) {
  const temporary = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(temporary, content);
  renameSync(temporary, path);
}

const files = new Map([
  ...(await compile('modules')),
  ...(await compile('bundle')),
  ...declarations(),
  ['custom-elements.json', manifest()],
]);

for (const [path, content] of files) replaceFile(join(root, path), content);
for (const path of filesIn('dist')) {
  // A .tmp file is another build's, about to be renamed.
  if (!files.has(path) && !path.endsWith('.tmp')) rmSync(join(root, path), { force: true });
}

// On stderr, because `npm pack --json` runs the build and shares its stdout.
const size = gzipSync(files.get('dist/bound-elements.js'), { level: 9 }).length;
console.error(`dist/bound-elements.js: ${size} bytes gzipped, of ${gzipBudget} allowed`);
if (size > gzipBudget) {
  console.error('The bundle is over its budget.');
  process.exitCode = 1;
}
