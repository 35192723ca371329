// The command's output, its exit code and its answers to bad input.
import assert from 'node:assert/strict';
import { join, relative } from 'node:path';
import { test } from 'node:test';
import { runCommand } from '../../src/check/command.js';
import { checker, folderWith, page } from './sites.js';

/** Runs the command as if in `folder`, where `@/` is that folder. */
function run(folder, ...args) {
  const { text, code } = runCommand(
    args.map((arg) => arg.replace('@', folder)),
    checker,
  );
  return {
    text: text.replaceAll(`${relative('', folder)}/`, '').replaceAll(`${folder}/`, ''),
    code,
  };
}

const TYPO = page(
  '\n<bound-scope model="m"><b data-bound-attr="a: größe; b: cots; c: rest.x"></b></bound-scope>',
  `defineModel('m', { größe: 1, cost: 1, rest: null });`,
);
const line = (file) => `${file}:2:57 The model "m" has no "cots". Did you mean "cost"?`;

test('it prints each problem and the totals, whatever the encoding, and skips what is not the project’s', () => {
  const folder = folderWith({
    'a.html': TYPO,
    'b/mark.htm': `\uFEFF${TYPO}`,
    'b/utf-16.html': Buffer.from(`\uFEFF${TYPO}`, 'utf16le'),
    'b/windows.html': Buffer.from(TYPO, 'latin1'),
    'empty.html': '',
    'node_modules/x/a.html': TYPO,
    'dist/a.html': TYPO,
  });
  const files = ['a.html', 'b/mark.htm', 'b/utf-16.html', 'b/windows.html'];
  assert.deepEqual(run(folder, '@', '@/a.html'), {
    text: [...files.map(line), '4 problems in 5 files; 8 paths checked, 4 not checked'].join('\n'),
    code: 1,
  });
  assert.deepEqual(run(folder, '@/empty.html'), {
    text: '0 problems in 1 file; 0 paths checked, 0 not checked',
    code: 0,
  });
});

const named = folderWith({
  'part.html': '<bound-scope model="app"><b data-bound-text="totl"></b></bound-scope>',
  'app.ts': `export class App { total = 0 } interface Local { total: 1 } export const app = new App();
    export default app; export function make() {} export const count = 1;`,
  'photo.png': Buffer.from([137, 80, 78, 71, 0]),
  'nothing/readme.txt': '',
});

test('--model names a class, a type or a variable', () => {
  assert.equal(
    run(named, '@/part.html').text,
    '0 problems in 1 file; 0 paths checked, 1 not checked',
  );
  for (const name of ['App', 'Local', 'app', 'default']) {
    const { text } = run(named, '@/part.html', '--model', `app=@/app.ts#${name}`);
    assert.match(text, /^part.html:1:46 \w+ has no "totl". Did you mean "total"\?/);
  }
});

const withModel = (model) => ['@/part.html', '--model', model];
for (const [what, args, message] of [
  ['a missing file', ['@/prat.html'], /^There is no file or folder "prat.html"; check/],
  ['a folder with no pages', ['@/nothing'], /^There is no HTML file in "nothing"; name a page/],
  ['a script in place of a page', ['@/app.ts'], /^"app.ts" is not HTML; name a page/],
  ['an image', ['@/photo.png'], /^"photo.png" is not text; /],
  ['an unknown option', ['--fix'], /^There is no option --fix; write it like/],
  ['--model with no value', ['--model'], /^--model has no value; write it like/],
  ['a malformed --model', withModel('app.ts'), /^Cannot read --model app.ts; write it like/],
  ['--model with a missing file', withModel('app=@/ap.ts#App'), /^There is no script "ap.ts"/],
  [
    '--model with a wrong export',
    withModel('app=@/app.ts#Appp'),
    /has no "Appp".*; write "App"\.$/,
  ],
  ['--model with a function', withModel('app=@/app.ts#make'), /is no object; name the model/],
  ['--model with a number', withModel('app=@/app.ts#count'), /is no object; name the model/],
  ['--model with a wrong name', withModel('ap=@/app.ts#App'), /^No page has model="ap".*"app"\.$/],
]) {
  test(`${what} gives one sentence and exit code 2`, () => {
    const { text, code } = run(named, ...args);
    assert.match(text, message);
    assert.deepEqual([code, text.split('\n').length], [2, 1]);
  });
}

test('a broken tsconfig.json gives one sentence and exit code 2', () => {
  for (const config of [
    '{ "compilerOptions": {',
    '{ "extends": "./gone.json" }',
    '{ "include": 1 }',
  ]) {
    const folder = folderWith({ 'a.html': TYPO, 'tsconfig.json': config });
    const { text, code } = run(folder, join('@', 'a.html'));
    assert.match(text, /^tsconfig.json(:1)? is broken \(.+\); mend it, so that tsc can read it\.$/);
    assert.equal(code, 2);
  }
});
