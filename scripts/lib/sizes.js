// What users download. Reads dist/, so build first.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { build } from 'vite';
import { root } from './project.js';

/** The most that each file or page may weigh, in bytes after gzip. A ceiling is never raised. */
export const CEILINGS = {
  draft: { title: '`dist/bound-draft.js`', bytes: 30_000 },
  core: { title: '`dist/bound-core.js`', bytes: 39_000 },
  forms: { title: '`dist/bound-forms.js`', bytes: 103_000 },
  bundle: { title: '`dist/bound-elements.js`', bytes: 162_000 },
  counter: { title: 'A counter, bundled by esbuild', bytes: 22_000 },
  firstPage: { title: 'The README’s first page, bundled by esbuild', bytes: 82_000 },
};

const COUNTER = `
  import 'bound-elements/scope';
  import { defineModel } from 'bound-elements/models';
  defineModel('counter', { count: 0, add() { this.count++; } });`;

/** Imports the entry of each element in the README's first example. */
function firstPageScript() {
  const [, page] = /^```html\n(.*?)^```/ms.exec(readFileSync(join(root, 'README.md'), 'utf8'));
  return [...page.matchAll(/<bound-([\w-]+)/g)]
    .map(([, name]) => `import 'bound-elements/${name}';`)
    .join('');
}

/** Bundles a page's script with all that it imports. */
function measurePage(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  return { gzip: gzipSync(outputFiles[0].contents).length };
}

/** Bundles one entry, such as `bound-elements/label`, with its dependencies, as an app would. */
export async function measureEntry(specifier) {
  const { output } = await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: {
      write: false,
      target: 'es2022',
      rolldownOptions: {
        input: fileURLToPath(import.meta.resolve(specifier)),
        preserveEntrySignatures: 'strict',
        output: { minify: true, comments: false, codeSplitting: false },
      },
    },
  });
  const [{ code, moduleIds }] = output;
  return {
    gzip: gzipSync(code).length,
    hasLitHtml: moduleIds.some((id) => /node_modules[\\/]lit-html[\\/]/.test(id)),
  };
}

const measureFile = (name) => ({ gzip: gzipSync(readFileSync(join(root, 'dist', name))).length });

/** Resolves to the sizes, in bytes, of three entries, the single files and two pages. */
export async function measureSizes() {
  return {
    label: await measureEntry('bound-elements/label'),
    field: await measureEntry('bound-elements/text-field'),
    form: await measureEntry('bound-elements/form'),
    core: measureFile('bound-core.js'),
    forms: measureFile('bound-forms.js'),
    bundle: measureFile('bound-elements.js'),
    draft: measureFile('bound-draft.js'),
    counter: measurePage(COUNTER),
    firstPage: measurePage(firstPageScript()),
  };
}
