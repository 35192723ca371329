import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { blocksOf } from '../e2e/manual/blocks.js';
import { install, run } from './consumer.js';

const [{ code: page }, { code: session }] = blocksOf('docs/check.md');

/** Runs the manual's example in a copy of `project`: with no TypeScript, and with each of `installs`. */
export async function runBoundCheck(t, project, installs) {
  const folder = mkdtempSync(join(tmpdir(), 'bound-check-'));
  t.after(() => rmSync(folder, { recursive: true }));
  cpSync(join(project, 'node_modules'), join(folder, 'node_modules'), {
    recursive: true,
    verbatimSymlinks: true,
  });
  writeFileSync(join(folder, 'package.json'), '{}');
  writeFileSync(join(folder, 'index.html'), page);
  const check = () =>
    run(folder, 'npx', '--no', 'bound-check', 'index.html').then(assert.fail, (error) => error);

  const { code, stderr } = await check();
  assert.match(stderr, /^bound-check needs TypeScript.*npm install --save-dev typescript@6"\.\n$/);
  assert.equal(code, 2);

  for (const packages of installs) {
    // Installed apart and copied in, since npm would remove the packages that it was not told of.
    const apart = await install(
      join(mkdtempSync(join(folder, 'ts-')), 'only'),
      ...packages.split(' '),
    );
    rmSync(join(folder, 'node_modules/typescript'), { recursive: true, force: true });
    cpSync(join(apart, 'node_modules'), join(folder, 'node_modules'), {
      recursive: true,
      filter: (path) => !path.endsWith('.bin'),
    });
    const { code, stdout } = await check();
    assert.deepEqual([code, `$ npx bound-check index.html\n${stdout}`], [1, session], packages);
  }
}
