import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { build } from 'vite';
import { invoiceServer } from '../../demo/invoice/server.js';
import { root } from '../../scripts/lib/project.js';
import { launch, serve } from '../support/e2e.js';
import { eventually } from '../support/eventually.js';

const folder = mkdtempSync(join(tmpdir(), 'invoice-'));
const POLICY = "default-src 'self'; require-trusted-types-for 'script'";
let browser;

const buildPage = (name, isStatic) =>
  build({
    root: join(root, 'demo'),
    configFile: false,
    logLevel: 'warn',
    define: { 'import.meta.env.VITE_STATIC_SITE': isStatic },
    resolve: { alias: { 'bound-elements': join(root, 'src/index.ts') } },
    build: {
      outDir: join(folder, name),
      emptyOutDir: true,
      target: 'es2022',
      cssMinify: false,
      rolldownOptions: { input: join(root, 'demo/invoice/index.html') },
    },
  });

before(async () => {
  [browser] = await Promise.all([launch(), buildPage('served', false)]);
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Opens the app against a server of its own. While `server.gate` is a promise, a send waits for it. */
async function openInvoice(t, options, name = 'served') {
  const server = { gate: undefined, puts: 0 };
  const api = invoiceServer(() => (server.puts++, server.gate));
  const routes = { '/invoice/api/invoices/7': api, '/invoice/api/outage': api };
  const headers = { 'content-security-policy': POLICY };
  const site = await serve(routes, { root: join(folder, name), headers });
  const context = await browser.newContext(options);
  t.after(() => Promise.all([context.close(), site.close()]));
  context.setDefaultTimeout(15_000);
  const page = await context.newPage();
  const problems = [];
  page.on('pageerror', ({ message }) => problems.push(message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await page.goto(`${site.url}/invoice/`);
  const shows = (text) => page.getByText(text).filter({ visible: true }).first().waitFor();
  const press = (label) => page.getByRole('button', { name: label, exact: true }).click();
  const field = (label, row = 0) =>
    page
      .getByRole('textbox', { name: label })
      .or(page.getByRole('spinbutton', { name: label }))
      .nth(row);
  await shows('Step 1 of 3');
  await page.locator('bound-draft').evaluate((draft) => draft.ready);
  return {
    page,
    server,
    problems,
    shows,
    press,
    field,
    stored: async () => (await fetch(`${site.url}/invoice/api/invoices/7`)).json(),
    async addCups() {
      await press('Add an item');
      for (const text of ['Cup', '3', '12']) {
        await page.keyboard.type(text);
        await page.keyboard.press('Tab');
      }
    },
    async orderTeapots(count) {
      await press('Next');
      await field('Quantity', 1).fill(count);
      await page.keyboard.press('Enter');
      await shows('Step 3 of 3');
    },
  };
}

/** What a screen reader is given: the node that has the focus, and the text of the live regions. */
async function accessibility(page) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const valueOf = (node, key) => node.properties?.find(({ name }) => name === key)?.value.value;
  const textOf = (node) =>
    node.role.value === 'StaticText'
      ? node.name.value
      : node.childIds
          .flatMap((id) => byId.get(id) ?? [])
          .map(textOf)
          .join('');
  const focused = nodes.findLast((node) => valueOf(node, 'focused'));
  const words = [focused.role.value, focused.name.value, focused.description?.value];
  return {
    focus: words.filter(Boolean).map((each) => each.trim()),
    invalid: valueOf(focused, 'invalid'),
    live: nodes
      .filter((node) => valueOf(node, 'live'))
      .map(textOf)
      .filter(Boolean),
  };
}

test('the app is strict TypeScript, with no cast and no DOM look-up', () => {
  execFileSync(join(root, 'node_modules/.bin/tsc'), ['-p', 'demo/invoice'], { cwd: root });
  for (const name of ['main.ts', 'invoice.ts']) {
    const code = readFileSync(join(root, 'demo/invoice', name), 'utf8');
    assert.doesNotMatch(code, /\bdocument\b|querySelector|closest\(| as [A-Za-z{]|\bany\b/);
  }
});

test('it loads the invoice, totals class rows, is busy while it sends, and sends all steps once', async (t) => {
  const { page, server, problems, shows, press, field, stored, addCups } = await openInvoice(t);
  assert.equal(await field('Name').inputValue(), 'Harbour Café');
  await shows('Total €170.00');
  await field('Name').fill('Quay Café');
  await page.keyboard.press('Enter');
  await addCups();
  await shows('€36.00');
  await shows('Total €206.00');
  await press('Next');

  let open;
  server.gate = new Promise((resolve) => (open = resolve));
  await press('Send invoice');
  await page.getByRole('button', { name: 'Send invoice', disabled: true }).waitFor();
  await page.keyboard.press('Enter');
  open();
  await shows(/^Sent$/);
  const { customer, lines } = await stored();
  assert.deepEqual(
    [customer.name, lines[2], server.puts],
    ['Quay Café', { product: 'Cup', quantity: 3, price: 12 }, 1],
  );

  await page.reload();
  await shows('Total €206.00');
  await page.locator('bound-draft').evaluate((draft) => draft.ready);
  assert.equal(await page.getByText(/your draft|not restored/).count(), 0);
  assert.deepEqual(problems, []);
});

test('the draft survives a 503 and a reload, with its step and its new row', async (t) => {
  const { page, shows, press, stored, orderTeapots, addCups } = await openInvoice(t);
  await orderTeapots('4');
  await press('Back');
  await addCups();
  await press('Next');
  await press('Make the next send fail');
  await shows('will get a 503');
  await press('Send invoice');
  await shows('Not sent: The server is not available.');
  await page.reload();
  for (const text of ['Restored your draft', 'Step 3 of 3', '€36.00', 'Total €274.00'])
    await shows(text);
  assert.equal((await stored()).lines.length, 2);
  await press('Send invoice');
  await shows(/^Sent$/);
  assert.deepEqual(
    (await stored()).lines.map(({ quantity }) => quantity),
    [12, 4, 3],
  );
});

test("a server's error opens its step, and a screen reader is told each stage", async (t) => {
  const { page, server, press, shows, orderTeapots } = await openInvoice(t);
  const hears = (key, expected) =>
    eventually(async () => assert.deepEqual((await accessibility(page))[key], expected));
  await orderTeapots('9');
  await hears('focus', ['heading', 'Step 3 of 3 Review']);
  await hears('live', []);

  let open;
  server.gate = new Promise((resolve) => (open = resolve));
  await press('Send invoice');
  await hears('live', ['Sending…']);
  open();
  await shows('Step 2 of 3');
  const error = 'Quantity, row 2: Only 5 in stock.';
  await hears('focus', ['group', 'Check these and try again', error]);
  await eventually(async () =>
    assert.deepEqual((await accessibility(page)).live.sort(), [
      'Not sent: Only 5 in stock.',
      'Only 5 in stock.',
    ]),
  );
  const list = page.getByRole('list', { name: 'Steps' });
  await list.getByRole('button', { name: 'Customer (completed)' }).waitFor();
  assert.match(await list.locator('[aria-current=step]').ariaSnapshot(), /Items \(has errors\)/);

  await page.keyboard.press('Tab');
  await hears('focus', ['link', error]);
  await page.keyboard.press('Enter');
  await eventually(async () => {
    const { focus, invalid } = await accessibility(page);
    assert.deepEqual([focus.slice(1), invalid], [['Quantity', 'Only 5 in stock.'], 'true']);
  });
});

test('the lines add up to the total, and a long price shows whole on a phone', async (t) => {
  const { page, press, field, shows } = await openInvoice(t, {
    viewport: { width: 360, height: 700 },
  });
  await press('Next');
  for (const row of [0, 1]) {
    await field('Quantity', row).fill('1');
    await field('Price', row).fill('1.005');
  }
  await shows('Total €2.02');
  assert.deepEqual(await page.locator('.amount').allTextContents(), ['€1.01', '€1.01']);
  await field('Price').fill('1,234,567.89');
  assert.ok(await field('Price').evaluate((input) => input.scrollWidth <= input.clientWidth));
});

test('a name or a product of spaces does not pass its step', async (t) => {
  const { page, field, shows } = await openInvoice(t);
  for (const [label, step] of [
    ['Name', 1],
    ['Product', 2],
  ]) {
    await field(label).fill('   ');
    await page.keyboard.press('Enter');
    await page.locator('[aria-invalid=true]:focus').waitFor();
    await shows(`Step ${step} of 3`);
    await page.keyboard.type('Quay');
    await page.keyboard.press('Enter');
  }
  await shows('Step 3 of 3');
});

test('the error of an empty list leads to its button, and "Not sent" goes with the error', async (t) => {
  const { page, press, shows } = await openInvoice(t);
  for (const label of ['Next', 'Remove this item', 'Remove this item', 'Next', 'Send invoice'])
    await page.getByRole('button', { name: label, exact: true }).first().press('Enter');
  await shows('Not sent: An invoice needs');
  await page.getByRole('link', { name: 'An invoice needs' }).press('Enter');
  await page.locator('[data-bound-action=add]:focus').waitFor();
  await press('Add an item');
  await page.getByText('Not sent').waitFor({ state: 'detached' });
});

for (const [name, options] of Object.entries({
  light: {},
  'dark, 360 px and right to left': { colorScheme: 'dark', viewport: { width: 360, height: 700 } },
})) {
  test(`axe finds nothing, and nothing overflows: ${name}`, async (t) => {
    const { page, press, shows, orderTeapots } = await openInvoice(t, options);
    await page.evaluate(readFileSync(join(root, 'node_modules/axe-core/axe.min.js'), 'utf8'));
    if (options.viewport) await page.evaluate(() => (document.dir = 'rtl'));
    const faults = () =>
      page.evaluate(async () => [
        ...(await window.axe.run()).violations.map(({ id, nodes }) => `${id} ${nodes[0].target}`),
        ...(document.documentElement.scrollWidth > innerWidth ? ['overflow'] : []),
      ]);
    await orderTeapots('9');
    assert.deepEqual(await faults(), []);
    await press('Send invoice');
    await shows('Check these');
    assert.deepEqual(await faults(), []);
  });
}

test('on a static site, a stand-in that says so takes the place of the server', async (t) => {
  await buildPage('static', true);
  const { page, server, shows, press, orderTeapots } = await openInvoice(t, {}, 'static');
  await shows('has no server');
  await orderTeapots('4');
  await press('Send invoice');
  await shows(/^Sent$/);
  await page.reload();
  await shows('Total €238.00');
  assert.equal(server.puts, 0);
});
