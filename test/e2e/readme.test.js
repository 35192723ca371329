import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { testInEngines } from '../support/engines.js';
import { eventually } from '../support/eventually.js';
import { ready } from '../support/form-page.js';
import { blocksOf, read, tutorialPages } from './manual/blocks.js';

const [mainJob, draft] = blocksOf('README.md');
const orders = [];

const test = testInEngines({
  '/': mainJob.code,
  '/draft': draft.code,
  '/ship': blocksOf('docs/binding.md', 'A label for any object')[0].code,
  '/totals': blocksOf('docs/lists.md', 'Totals')[0].code,
  '/bound-elements.js': read('dist/bound-elements.js'),
  '/bound-forms.js': read('dist/bound-forms.js'),
  '/bound-draft.js': read('dist/bound-draft.js'),
  ...tutorialPages(),
  // As the tutorial's file server does, it refuses.
  async '/orders'(request, response) {
    orders.push(JSON.parse(await text(request)));
    response.writeHead(501).end();
  },
});

test('the label follows the typing, the bar says saved, and a reload and a second tab have it', async ({
  open,
  logs,
}) => {
  const [second, first] = [await open('/'), await open('/')];
  await first.shows('Hello, stranger');
  assert.doesNotMatch(await first.text(), /saved/i);

  await first.type({ label: 'Name' }, 'Ada');
  await first.type({ label: 'City' }, 'London');
  await first.shows('Hello, Ada');
  await first.shows('Saved');
  await second.shows('Hello, Ada');

  await first.reload();
  await first.shows('Hello, Ada');
  for (const tab of [first, second]) {
    assert.equal(await tab.value({ label: 'Name' }), 'Ada');
    assert.equal(await tab.value({ label: 'City' }), 'London');
  }
  assert.deepEqual(logs, []);
});

test('the manual’s totals follow added, edited and restored rows', async ({ open }) => {
  const tab = await open('/totals');
  for (let row = 0; row < 2; row++) await tab.click({ text: 'Add' });
  await tab.fill({ label: 'Count', at: -1 }, '5');
  await tab.shows('Total: 12');
  await tab.reload();
  await tab.shows('Total: 12');
  const lines = () => [...document.querySelectorAll('output')].map((line) => line.textContent);
  assert.deepEqual(await tab.evaluate(lines), ['2', '10']);
});

test('a label tracks a class that knows nothing of the library', async ({ open }) => {
  const tab = await open('/ship');
  assert.equal(await tab.text('#speed'), '10');
});

test('an unsent edit comes back after a reload', async ({ open, logs }) => {
  const tab = await open('/draft');
  await tab.type({ label: 'Title' }, 'Kestrels');
  await tab.reload();
  await tab.shows('Restored your draft');
  assert.equal(await tab.value({ label: 'Title' }), 'Kestrels');
  assert.deepEqual(logs, []);
});

test('the tutorial’s page does what each step says', async ({ open, logs }) => {
  const tab = await open('/step-1/');
  await tab.type({ label: 'Your name' }, 'Ada');
  await tab.shows('Tea for Ada');
  await tab.shows('Saved');

  await tab.goto('/step-2/');
  await tab.shows('Tea for Ada');
  assert.doesNotMatch(await tab.text(), /Address/);
  await tab.click({ text: 'Deliver it' });
  await tab.type({ label: 'Address' }, '1 Tea Lane');

  await tab.goto('/step-3/');
  await ready(tab);
  await tab.shows('Total: €8.50');
  await tab.click({ text: 'Add a tea' });
  await tab.press('ArrowDown');
  await tab.fill({ label: 'Tins', at: -1 }, '3');
  await tab.shows('€18.00');
  await tab.shows('Total: €26.50');

  await tab.goto('/step-4/');
  await tab.shows('Total: €26.50');
  await tab.click({ text: 'Double the order' });
  await tab.shows('Total: €53.00');

  await tab.goto('/step-5/');
  await tab.shows('Total: €53.00');
  orders.length = 0;
  await tab.fill({ label: 'Your name' }, '');
  await tab.press('Tab');
  await tab.click({ text: 'Place order' });
  await eventually(async () => assert.match(await tab.text('bound-errors'), /Your name/));
  assert.deepEqual(logs, []);

  await tab.type({ label: 'Your name' }, 'Grace');
  await tab.click({ text: 'Place order' });
  await tab.shows('The server said 501.');
  const lines = [
    { tea: 'Sencha', tins: 2 },
    { tea: 'Assam', tins: 6 },
  ];
  assert.deepEqual(orders, [{ customer: 'Grace', address: '1 Tea Lane', lines }]);
  assert.equal(await tab.value({ label: 'Your name' }), 'Grace');
});
