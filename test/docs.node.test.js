import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { filesIn, root } from '../scripts/lib/project.js';
import { reference, REFERENCE } from '../scripts/lib/reference.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('the element reference is up to date; `npm run docs` makes it so', async () => {
  assert.equal(read(REFERENCE), await reference());
});

test('every link in the manual leads somewhere', () => {
  const pages = ['README.md', ...filesIn('docs').filter((path) => path.endsWith('.md'))];
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(
      ([link, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        const works =
          existsSync(join(root, target)) && (!anchor || anchorsOf(read(target)).includes(anchor));
        return works ? [] : `${page} ${link}`;
      },
    ),
  );
  assert.deepEqual(broken, []);
});
