import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { launch } from '../support/e2e.js';
import { install, publishToGit } from './package/consumer.js';
import { mainJob, runMainJob } from './package/main-job.js';

test('installed from a git URL, the package builds itself and does the main job', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'bound-elements-git-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const project = await install(
    join(folder, 'project'),
    await publishToGit(join(folder, 'origin')),
  );
  const browser = await launch();
  t.after(() => browser.close());
  const pages = { '/': mainJob('/node_modules/bound-elements/dist/bound-elements.js') };
  await runMainJob(t, browser, project, pages);
});
