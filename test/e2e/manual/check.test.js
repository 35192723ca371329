import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../../scripts/lib/project.js';
import { blocksOf, tutorialPages } from './blocks.js';

/** Runs the command of a page's `console` block on these files, and expects the output there. */
function expectSession(t, page, files) {
  const folder = mkdtempSync(join(tmpdir(), 'bound-check-'));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const { code } = blocksOf(page).find(({ language }) => language === 'console');
  const [, args, output] = /^\$ npx bound-check (.*?)\n(.*)/s.exec(code);
  const command = [join(root, 'dist/check/cli.js'), ...args.split(' ')];
  const { status, stdout } = spawnSync(process.execPath, command, {
    cwd: folder,
    encoding: 'utf8',
  });
  assert.deepEqual([status, stdout], [1, output]);
}

const example = (page, claim, run) =>
  test(`${page}: ${claim}`, (t) => run(t, blocksOf(`docs/${page}`)[0].code));

example('check.md', 'the typo is reported as shown, also in the README', (t, code) => {
  for (const page of ['docs/check.md', 'README.md']) expectSession(t, page, { 'index.html': code });
});

test('the tutorial’s typo is reported as shown', (t) => {
  const pages = tutorialPages();
  const html = pages['/step-5/index.html'].replace('text="cost"', 'text="cots"');
  const files = { 'index.html': html, 'order.js': pages['/step-5/order.js'] };
  expectSession(t, 'docs/tutorial.md', files);
});
