// One process runs all of these, so that TypeScript and its standard library are read once.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { filesIn, root } from '../../scripts/lib/project.js';
import { ACTIONS, ATTRIBUTES, ELEMENTS, MARKS } from '../../src/check/vocabulary.js';
import './types.js';
import './no-false-alarms.js';
import './command.js';

test('the checker knows every element, attribute and action that the library has', () => {
  const source = filesIn('src')
    .filter((path) => !path.startsWith('src/check/'))
    .map((path) => readFileSync(join(root, path), 'utf8'))
    .join('');
  const all = (pattern) => Array.from(source.matchAll(pattern), ([, name]) => name);
  const used = [
    ...all(/@tagname (\S+)/g),
    ...all(/(data-bound-[a-z]+)/g),
    ...all(/takeAction\(event, \[(.*?)\]/g).flatMap((list) => list.match(/\w+/g)),
  ];
  const known = [...ELEMENTS, ...ATTRIBUTES, ...MARKS, ...ACTIONS];
  assert.ok(['bound-list', 'data-bound-on', 'undo'].every((name) => used.includes(name)));
  assert.deepEqual(
    used.filter((name) => !known.includes(name)),
    [],
    'Add these to src/check/vocabulary.ts.',
  );
});
