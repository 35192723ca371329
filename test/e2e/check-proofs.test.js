// bound-check on the playground's apps, and in Vite.
import assert from 'node:assert/strict';
import {
  cpSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import boundCheck from 'bound-elements/vite';
import { build, createLogger, createServer } from 'vite';
import { Checker } from '../../dist/check/checker.js';
import { readPages } from '../../dist/check/files.js';
import { projectPath, root } from '../../scripts/lib/project.js';
import { misspellings } from '../check/misspellings.js';
import { launch } from '../support/e2e.js';

const APP = { folder: 'demo/stockroom', file: 'item.ts', getter: 'worth', type: 'Item' };

test('at least 95% of the typos in the playground’s apps are reported, each at its line and column', () => {
  const checker = new Checker();
  const pages = readPages(['demo/examples', 'demo/invoice', APP.folder], root);
  const typos = pages.flatMap(({ path, text }) =>
    misspellings(text, Number(process.env.SEED ?? 2026)).map((typo) => ({ ...typo, path })),
  );
  // Each misspelt page gets a name of its own beside the real one. They share one program.
  const nameOf = ({ path }, at) => `${path}.${at}.html`;
  const { problems } = checker.check(
    typos.map((typo, at) => ({ ...typo, path: nameOf(typo, at) })),
  );
  const places = new Set(problems.map(({ path, line, column }) => `${path}:${line}:${column}`));
  const missed = typos.filter((typo, at) => !places.has(`${nameOf(typo, at)}:${typo.place}`));
  const [all, lost] = [typos, missed].map((some) => some.filter(({ isFree }) => !isFree));
  const summary = [
    `${all.length - lost.length} of ${all.length} reported; ` +
      `${typos.length - missed.length} of ${typos.length} with the names that are free. The rest:`,
    ...lost.map(({ path, place, word }) => `${projectPath(path)}:${place} ${word}`),
  ].join('\n');
  if (process.env.SEED) console.log(summary);
  assert.ok(all.length > 150 && lost.length <= all.length * 0.05, summary);
});

/** A copy of the stockroom, with the plugin, and a way to rename a getter in it. */
function viteProject(t) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'bound-check-vite-')));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  cpSync(join(root, APP.folder), folder, { recursive: true });
  writeFileSync(join(folder, 'tsconfig.json'), '{ "compilerOptions": { "strict": true } }');
  writeFileSync(join(folder, 'style.css'), '');
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const source = readFileSync(join(folder, APP.file), 'utf8');
  const errors = [];
  return {
    folder,
    errors,
    rename: (name) =>
      writeFileSync(join(folder, APP.file), source.replace(`get ${APP.getter}()`, `get ${name}()`)),
    config: (options) => ({
      root: folder,
      configFile: false,
      cacheDir: join(folder, '.cache'),
      logLevel: 'silent',
      customLogger: { ...createLogger('silent'), error: (message) => errors.push(message) },
      plugins: [boundCheck(options)],
      resolve: { alias: { 'bound-elements': join(root, 'dist/bound-elements.js') } },
      build: { write: false, minify: false },
      server: { host: '127.0.0.1', port: 0, fs: { strict: false } },
    }),
  };
}

const MISSING = new RegExp(`index.html:\\d+:\\d+ ${APP.type} has no "${APP.getter}"`);

test('renaming a getter fails `vite build`', async (t) => {
  const { config, rename } = viteProject(t);
  await build(config());
  rename('renamed');
  await assert.rejects(build(config()), MISSING);
});

test('the plugin also checks a server’s templates, and fails on a wrong option', async (t) => {
  const { folder, config } = viteProject(t);
  writeFileSync(join(folder, 'row.html.erb'), '<bound-label model="row" path="nothing">');
  const options = { files: ['row.html.erb'], models: [`row=${APP.file}#${APP.type}`] };
  await assert.rejects(build(config(options)), /row.html.erb:1:32 \w+ has no "nothing"/);
  await assert.rejects(build(config({ files: ['gone'] })), /There is no file or folder/);
});

test('renaming a getter shows in the dev server’s overlay, also after a reload, until it is mended', async (t) => {
  const { folder, config, rename, errors } = viteProject(t);
  const [server, browser] = await Promise.all([createServer(config()), launch()]);
  t.after(() => Promise.all([browser.close(), server.close()]));
  await server.listen();
  const tab = await browser.newPage();
  tab.setDefaultTimeout(60_000);
  await tab.goto(server.resolvedUrls.local[0]);
  const overlay = tab.locator('vite-error-overlay');

  rename('renamed');
  await overlay.getByText(MISSING).waitFor();
  await tab.reload();
  await overlay.getByText(MISSING).waitFor();
  assert.equal(errors.filter((message) => MISSING.test(message)).length, 1);

  rename(APP.getter);
  await overlay.waitFor({ state: 'detached' });

  // A reload also takes the overlay away. A new problem shows that the old one is gone.
  const page = readFileSync(join(folder, 'index.html'), 'utf8');
  writeFileSync(join(folder, 'index.html'), `${page}<b data-bound-txet="a"></b>`);
  await overlay.getByText(/1 problem in 1 file/).waitFor();
  assert.doesNotMatch(await overlay.locator('.message-body').innerText(), MISSING);
});
