import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { filesIn, root } from '../../scripts/lib/project.js';
import { launch } from '../support/e2e.js';
import { runBoundCheck } from './bound-check.js';
import { install, publishToGit, run } from './consumer.js';
import { mainJob, runMainJob } from './main-job.js';

const read = (...path) => readFileSync(join(...path), 'utf8');

const folder = mkdtempSync(join(tmpdir(), 'bound-elements-git-'));
const [origin, project] = [join(folder, 'origin'), join(folder, 'project')];

before(async () => install(project, await publishToGit(origin)));
after(() => rmSync(folder, { recursive: true }));

test('installed from a git URL, the package builds itself and does the main job', async (t) => {
  const browser = await launch();
  t.after(() => browser.close());
  const pages = { '/': mainJob('/node_modules/bound-elements/dist/bound-elements.js') };
  await runMainJob(t, browser, project, pages);
});

test('installed from a git URL, `npx bound-check` works', (t) =>
  runBoundCheck(t, project, ['typescript@6']));

// Without a peer's types, the compiler would write `any` for a type that it has to infer.
test('built with no peer installed, the package has the same types', () => {
  const installed = join(project, 'node_modules/bound-elements');
  const types = filesIn('dist').filter((path) => path.endsWith('.d.ts'));
  assert.ok(types.includes('dist/index.d.ts'));
  assert.deepEqual(
    types.filter((path) => read(installed, path) !== read(root, path)),
    [],
  );
});

test('the install that npm runs before that build brings nothing from tools/', async () => {
  const flags = ['--dry-run', '--ignore-scripts', '--include=dev', '--include=peer', '--no-audit'];
  const plan = await run(origin, 'npm', 'install', '--loglevel=error', ...flags);
  const added = [...plan.matchAll(/^add (\S+)/gm)].map(([, name]) => name);
  const tools = filesIn('tools').flatMap((path) =>
    Object.keys(JSON.parse(read(root, path)).devDependencies),
  );
  assert.ok(added.includes('vite'));
  assert.deepEqual(
    tools.filter((name) => added.includes(name)),
    [],
  );
});
