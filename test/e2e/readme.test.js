import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { launch, serve } from '../support/e2e.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const [mainJob, ship] = [...read('README.md').matchAll(/```html\n(.*?)```/gs)].map(
  ([, code]) => code,
);

const [, totals] = /### Totals.*?```html\n(.*?)```/s.exec(read('docs/binding.md'));

let browser, server;
before(async () => {
  const pages = {
    '/': mainJob,
    '/ship': ship,
    '/totals': totals,
    '/bound-elements.js': read('dist/bound-elements.js'),
  };
  [browser, server] = await Promise.all([launch(), serve(pages)]);
});
after(() => Promise.all([browser.close(), server.close()]));

test('the label follows the typing, the bar says saved, and a reload and a second tab have it', async () => {
  const context = await browser.newContext();
  context.setDefaultTimeout(5000);
  const problems = [];
  context.on('console', (message) => problems.push(message.text()));
  context.on('weberror', (error) => problems.push(error.error().message));
  const [first, second] = [await context.newPage(), await context.newPage()];
  for (const tab of [second, first]) await tab.goto(server.url);
  await first.getByText('Hello, stranger').waitFor();
  assert.equal(await first.getByText('Saved').count(), 0);

  await first.getByLabel('Name').pressSequentially('Ada');
  await first.getByLabel('City').pressSequentially('London');
  await first.getByText('Hello, Ada').waitFor();
  await first.getByText('Saved').waitFor();
  await second.getByText('Hello, Ada').waitFor();

  await first.reload();
  await first.getByText('Hello, Ada').waitFor();
  for (const tab of [first, second]) {
    assert.equal(await tab.getByLabel('Name').inputValue(), 'Ada');
    assert.equal(await tab.getByLabel('City').inputValue(), 'London');
  }
  assert.deepEqual(problems, []);
});

test('the manual’s totals follow added, edited and restored rows', async () => {
  const tab = await browser.newPage();
  await tab.goto(`${server.url}/totals`);
  for (let row = 0; row < 2; row++) await tab.getByText('Add').click();
  await tab.getByLabel('Count').last().fill('5');
  await tab.getByText('Total: 12').waitFor();
  await tab.reload();
  await tab.getByText('Total: 12').waitFor();
  assert.deepEqual(await tab.locator('line-total').allTextContents(), ['2', '10']);
});

test('a label tracks a class that knows nothing of the library', async () => {
  const tab = await browser.newPage();
  await tab.goto(`${server.url}/ship`);
  assert.equal(await tab.locator('#speed').textContent(), '10');
});
