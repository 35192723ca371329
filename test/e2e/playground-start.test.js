import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { root } from '../../scripts/lib/project.js';
import { launch } from '../support/e2e.js';

async function addressIn(output) {
  for await (const line of createInterface(output)) {
    const [url] = /http:\S+/.exec(line) ?? [];
    if (url) return url;
  }
  throw new Error('The server ended without printing its address.');
}

test('the development server runs the first example from source', async (t) => {
  const server = spawn(process.execPath, ['scripts/demo.js', 'serve'], {
    cwd: root,
    env: { ...process.env, BROWSER: 'none', NO_COLOR: '1', FORCE_COLOR: undefined },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  t.after(() => server.kill());
  const browser = await launch();
  t.after(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  const libraries = new Set();
  page.on('request', (request) => {
    const [, name] = /^\/(bound-\w+\.js)$/.exec(new URL(request.url()).pathname) ?? [];
    if (name) libraries.add(name);
  });

  await page.goto(await addressIn(server.stdout));
  const result = page.frameLocator('[title="Result"]');
  await result.getByLabel('Name').fill('Ada');
  await result.getByText('Hello, Ada').waitFor();
  assert.deepEqual(errors, []);
  assert.deepEqual([...libraries], ['bound-forms.js']);

  const offered = await page.request.get(new URL('bound-elements.js', page.url()).href);
  const built = readFileSync(join(root, 'dist/bound-elements.js'), 'utf8');
  assert.ok(built.startsWith(await offered.text()), 'It serves the file that the build makes.');
});
