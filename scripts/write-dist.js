// Builds in memory and then swaps each file in, so that a test run never finds dist/ incomplete.
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { declarations } from './lib/declarations.js';
import { editorData } from './lib/editor-data.js';
import { manifest } from './lib/manifest.js';
import { filesIn, root } from './lib/project.js';
import { styleSheet } from './lib/style-sheet.js';

async function compile(mode) {
  const results = await build({ root, mode, logLevel: 'warn', build: { write: false } });
  return results
    .flatMap((result) => result.output)
    .map(({ fileName, code, source }) => [`dist/${fileName}`, code ?? source]);
}

function replaceFile(path, content) {
  const temporary = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(temporary, content, { mode: String(content).startsWith('#!') ? 0o755 : 0o666 });
  renameSync(temporary, path);
}

const elements = manifest();
const files = new Map([
  ...(await compile('modules')),
  ...(await compile('bundle')),
  ...(await compile('core')),
  ...(await compile('forms')),
  ...(await compile('draft')),
  ...(await Promise.all(filesIn('src/locale/languages').map(compile))).flat(),
  ['dist/bound-elements.css', await styleSheet()],
  ...declarations(),
  ['custom-elements.json', elements],
  ...editorData(elements),
]);

for (const [path, content] of files) replaceFile(join(root, path), content);
for (const path of filesIn('dist')) {
  // A .tmp file is another build's, about to be renamed.
  if (!files.has(path) && !path.endsWith('.tmp')) rmSync(join(root, path), { force: true });
}
