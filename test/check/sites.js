// Each test is a small site. All sites of a file are checked together, since a program is slow to make.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { Checker } from '../../src/check/checker.js';

export const checker = new Checker();

const top = realpathSync(mkdtempSync(join(tmpdir(), 'bound-check-')));
let folders = 0;
after(() => rmSync(top, { recursive: true }));

/** Writes the files into a new folder, and returns its path. */
export function folderWith(files) {
  const folder = join(top, `site-${folders++}`);
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** A whole page with an inline module that has the library's functions. */
export const page = (body, code = '') => `<!doctype html>${body}
  <script type="module">
    import { assign, defineModel, defineTypes, observable, setPath } from './bound-elements.js';
    ${code}
  </script>`;

/** The files of a page whose `<bound-scope>` has an `App` of strict TypeScript. */
export const typed = (body, code, others) => ({
  'index.html': `<!doctype html><script type="module" src="/main.ts"></script>
    <bound-scope model="app">${body}</bound-scope>`,
  'main.ts': `import { defineModel, defineTypes } from 'bound-elements';
    ${code}
    defineModel('app', new App());`,
  ...others,
});

const MARK = '»';
const pages = [];
let report;

/** The line and column of each mark, once the marks are taken out. */
function positionsIn(marked) {
  const parts = marked.split(MARK);
  return parts.slice(1).map((_, at) => {
    const lines = parts
      .slice(0, at + 1)
      .join('')
      .split(/\r\n?|\n/);
    return `${lines.length}:${lines.at(-1).length + 1}`;
  });
}

/**
 * A test that the first of `files`, or a page's text, has a problem at each `»` and nowhere else.
 * `messages` are those of the first problems.
 */
export function site(name, files, ...messages) {
  const all = typeof files === 'string' ? { 'index.html': files } : files;
  const [[file, marked]] = Object.entries(all);
  const text = marked.replaceAll(MARK, '');
  const path = join(folderWith({ ...all, [file]: text }), file);
  pages.push({ path, text });
  test(name, () => {
    report ??= checker.check(pages);
    const problems = report.problems.filter((problem) => problem.path === path);
    const found = problems.map(({ line, column }) => `${line}:${column}`);
    assert.deepEqual(found, positionsIn(marked), JSON.stringify(problems, null, 1));
    assert.deepEqual(
      problems.slice(0, messages.length).map(({ message }) => message),
      messages,
    );
  });
}
