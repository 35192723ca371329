import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

const root = new URL('../../../', import.meta.url);
const read = (url) => readFileSync(url, 'utf8');

/** A keyword that only the generator and its validator know of. Minifying leaves it as it is. */
const MARK = /patternProperties|@cfworker/;

/** Whether a built file, or one that it imports, has the generator or the validator. */
function hasGenerator(start) {
  const files = new Set([start.href]);
  for (const file of files) {
    const code = read(new URL(file));
    if (MARK.test(code)) return true;
    for (const [, path] of code.matchAll(/(?:from|import)\s*["'](\.[^"']+)["']/g))
      files.add(new URL(path, file).href);
  }
  return false;
}

test('the generator and its validator are only in the entries that have every element, and in their own', () => {
  const entries = Object.entries(JSON.parse(read(new URL('package.json', root))).exports)
    .map(([name, target]) => [name, target.default ?? target])
    // The Vite plugin runs in Node, and no page loads it.
    .filter(([name, file]) => name !== './vite' && /^[^*]+\.js$/.test(file));
  assert.ok(entries.length > 20);
  const found = entries
    .filter(([, file]) => hasGenerator(new URL(file, root)))
    .map(([name]) => name);
  assert.deepEqual(found.sort(), ['.', './react', './schema-fields']);
});

test('of the single files, only the whole library has them', () => {
  const files = ['bound-core.js', 'bound-forms.js', 'bound-draft.js', 'bound-elements.js'];
  assert.deepEqual(
    files.filter((name) => hasGenerator(new URL(`dist/${name}`, root))),
    ['bound-elements.js'],
  );
});
