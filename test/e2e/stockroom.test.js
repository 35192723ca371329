import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { build } from 'vite';
import { stockroomServer } from '../../demo/stockroom/server.js';
import { root } from '../../scripts/lib/project.js';
import { launch, serve } from '../support/e2e.js';
import { shows } from '../support/playground.js';
import { becomes } from '../support/visit.js';

const source = join(root, 'demo/stockroom');
const folder = mkdtempSync(join(tmpdir(), 'stockroom-'));
const POLICY = "default-src 'self'; require-trusted-types-for 'script'";
const FIRST = 'Alder grand bottle, amber';
const SECOND = 'Alder grand bottle, coral';
let browser;

before(async () => {
  browser = await launch();
  await build({
    root: join(root, 'demo'),
    configFile: false,
    logLevel: 'warn',
    define: { 'import.meta.env.VITE_STATIC_SITE': false },
    resolve: { alias: { 'bound-elements': join(root, 'src/index.ts') } },
    build: {
      outDir: folder,
      emptyOutDir: true,
      target: 'es2022',
      cssMinify: false,
      // The policy refuses data: addresses.
      assetsInlineLimit: 0,
      rolldownOptions: { input: join(source, 'index.html') },
    },
  });
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Opens the app against a server of its own, which answers 503 while `server.down` is set. */
async function openStockroom(t, options, server = { down: false }) {
  const api = stockroomServer();
  const answer = (request, response) =>
    server.down ? response.writeHead(503).end() : api(request, response);
  const routes = new Proxy(
    {},
    { get: (_, path) => (path.startsWith('/stockroom/api/') ? answer : undefined) },
  );
  const site = await serve(routes, {
    root: folder,
    headers: { 'content-security-policy': POLICY },
  });
  const context = await browser.newContext(options);
  t.after(() => Promise.all([context.close(), site.close()]));
  context.setDefaultTimeout(20_000);
  const page = await context.newPage();
  const problems = [];
  page.on('pageerror', ({ message }) => problems.push(message));
  page.on('console', (message) => {
    if (/error|warning/.test(message.type()) && !/\b(422|503)\b/.test(message.text()))
      problems.push(message.text());
  });
  t.after(() => assert.deepEqual(problems, []));
  await page.goto(`${site.url}/stockroom/`);
  await shows(page, server.down ? 'could not be loaded' : '5,000 items');
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  const dialog = page.getByRole('dialog');
  return {
    page,
    server,
    button,
    dialog,
    field: (name) => dialog.getByLabel(name).locator('visible=true'),
    names: page.locator('tbody th span'),
    current: page.locator('tr.current[aria-current=true]'),
    stored: async () => (await fetch(`${site.url}/stockroom/api/items`)).json(),
  };
}

const reads = (locator, ...texts) => becomes(() => locator.allTextContents(), texts);

test('the app is strict TypeScript, with no cast and no DOM look-up', () => {
  execFileSync(join(root, 'node_modules/.bin/tsc'), ['-p', source], { cwd: root });
  for (const name of readdirSync(source).filter((each) => each.endsWith('.ts'))) {
    const code = readFileSync(join(source, name), 'utf8').replace(
      /\/\*.*?\*\/|\/\/[^\n]*|^import [^\n]*/gms,
      '',
    );
    assert.doesNotMatch(code, /\bdocument\b|querySelector|closest\(| as [A-Za-z{]|\bany\b/, name);
  }
});

test('the table is paged, sorted and searched, and keeps its current row', async (t) => {
  const { page, button, names, current, stored } = await openStockroom(t);
  assert.equal(await names.count(), 10);
  await names.nth(1).click();
  await reads(current.locator('th span'), SECOND);
  await button('Next').click();
  await shows(page, 'Page 2 of 500');
  assert.equal(await current.count(), 0);
  await button('Previous').click();
  await reads(current.locator('th span'), SECOND);

  await button('Price').click();
  await button('Price').click();
  await reads(page.locator('[aria-sort=descending] button'), 'Price');
  const dearest = (await stored()).sort((a, b) => b.price - a.price).slice(0, 10);
  await reads(names, ...dearest.map(({ name }) => name));

  await button('Next').click();
  await page.getByRole('searchbox').fill('FERN cove mug');
  for (const text of [/^5 items/, 'Page 1 of 1']) await shows(page, text);
  await page.getByRole('searchbox').fill('tea-0007');
  await shows(page, /^1 item$/);
  await page.getByRole('searchbox').fill('anvil');
  for (const text of ['No items', 'Nothing matches']) await shows(page, text);
});

test('the tree opens level by level, and filters by a whole branch', async (t) => {
  const { page, button, names } = await openStockroom(t);
  await button(/^Kitchen/).click();
  await shows(page, '2,000 items');
  assert.equal(await button(/^Kettles/).count(), 0);
  await button('Kinds of Brewing').press('Enter');
  await button(/^Kettles 500/).click();
  await shows(page, '500 items');
  assert.ok((await names.allTextContents()).every((name) => name.includes('kettle')));
  assert.equal(await page.locator('[aria-pressed=true]').count(), 1);
  await button(/^Everything/).click();
  await shows(page, '5,000 items');
});

test('Cancel and Escape leave the item as it was, and Save sends it', async (t) => {
  const { page, button, dialog, field, names, current, stored } = await openStockroom(t);
  for (const leave of [() => button('Cancel').click(), () => page.keyboard.press('Escape')]) {
    await button(`Edit ${FIRST}`).press('Enter');
    assert.equal(await field('Name').inputValue(), FIRST);
    await field('Name').fill('Zither');
    await reads(names.first(), FIRST);
    await leave();
    await page.locator(`[aria-label="Edit ${FIRST}"]:focus`).waitFor();
  }
  await page.keyboard.press('Enter');
  await field('Name').fill('<b>Zither</b>');
  await field('In stock').fill('3');
  await field('Price').fill('2.5');
  await shows(dialog, '€7.50');
  await page.keyboard.press('Enter');
  await dialog.waitFor({ state: 'hidden' });
  await reads(current.locator('th span'), '<b>Zither</b>');
  await shows(current, 'Low');
  const saved = (await stored()).filter(({ name }) => name.includes('Zither'));
  assert.deepEqual(
    saved.map(({ qty, price }) => [qty, price]),
    [[3, 2.5]],
  );
});

test('a refusal and an outage keep the dialog open with its typing', async (t) => {
  const { page, server, button, dialog, field, names } = await openStockroom(t);
  await button(`Edit ${FIRST}`).click();
  await field('Name').fill('Aardvark');
  await field('Code').fill('TEA-0001');
  await button('Save').click();
  await shows(dialog, 'Alder mini teapot, amber has this code.');
  await field('Code').fill('AAR-1');
  server.down = true;
  await button('Save').click();
  await shows(dialog, 'Not sent: the server answered with error 503.');
  await reads(names.first(), FIRST);
  server.down = false;
  await button('Save').click();
  await shows(page, 'Saved Aardvark.');
  await reads(names.first(), 'Aardvark');
});

test('a new item is saved with its photo, which a reload brings back', async (t) => {
  const { page, button, dialog, field, current } = await openStockroom(t);
  const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 77, height: 50 } });
  await button(/^Lamps/).click();
  await button('Add an item').click();
  await shows(dialog, 'New item');
  await field('Name').fill('Zenith lamp');
  await field('Code').fill('LAM-Z');
  await field('New photo').setInputFiles({ name: 'lamp.png', mimeType: 'image/png', buffer });
  await button('Save').click();
  for (const text of ['501 items', 'Page 51 of 51']) await shows(page, text);
  await button(/^Lamps 501/).waitFor();
  await becomes(() => current.locator('img').evaluate((image) => image.naturalWidth), 77);
  await button('Edit Zenith lamp').click();
  await shows(dialog, 'Edit item');
  assert.equal(await button('Remove lamp.png').count(), 0);

  await page.reload();
  await page.getByRole('searchbox').fill('zenith');
  await shows(page, /^1 item$/);
  await becomes(() => page.locator('tbody img').evaluate((image) => image.naturalWidth), 77);
});

test('the status bar undoes each delete, and a double click deletes one item', async (t) => {
  const { page, server, button, names, current, stored } = await openStockroom(t);
  await button(`Delete ${FIRST}`).dblclick({ delay: 100 });
  await shows(page, `Deleted ${FIRST}.`);
  await button(`Delete ${SECOND}`).press('Enter');
  await shows(page, '4,998 items');
  assert.equal((await stored()).length, 4998);
  for (const name of [SECOND, FIRST]) {
    await page.locator(`bound-status-bar [aria-label="Undo delete of ${name}"]:focus`).waitFor();
    await page.keyboard.press('Enter');
    await reads(current.locator('th span'), name);
  }
  assert.equal((await stored()).length, 5000);

  server.down = true;
  await button(`Delete ${FIRST}`).click();
  await shows(page, `${FIRST} was not deleted.`);
  await reads(names.first(), FIRST);
});

test('a failed load is told, and can be tried again', async (t) => {
  const { page, server, button } = await openStockroom(t, {}, { down: true });
  server.down = false;
  await button('Try again').click();
  await shows(page, '5,000 items');
});

for (const [name, options] of Object.entries({
  light: {},
  dark: { colorScheme: 'dark' },
  '360 px': { viewport: { width: 360, height: 700 } },
})) {
  test(`axe finds nothing, and nothing overflows: ${name}`, async (t) => {
    const { page, button, dialog, field, names } = await openStockroom(t, options);
    await page.evaluate(readFileSync(join(root, 'node_modules/axe-core/axe.min.js'), 'utf8'));
    const faults = () =>
      page.evaluate(async () => [
        ...(await window.axe.run()).violations.map(({ id, nodes }) => `${id} ${nodes[0].target}`),
        ...[...document.querySelectorAll('html,dialog,table')]
          .filter((each) => each.scrollWidth > Math.min(each.clientWidth + 1, innerWidth))
          .map(({ localName }) => `${localName} overflows`),
      ]);
    if (options.viewport) await page.locator('summary').click();
    await button(`Delete ${FIRST}`).click();
    await button(/^Undo/).waitFor();
    await names.first().click();
    assert.deepEqual(await faults(), []);
    await button(`Edit ${SECOND}`).click();
    await field('Name').fill('');
    await field('New photo').setInputFiles({
      name: 'a.png',
      mimeType: 'image/png',
      buffer: Buffer.from('a'),
    });
    await button('Save').click();
    await dialog.locator('[aria-invalid=true]').waitFor();
    assert.deepEqual(await faults(), []);
  });
}
