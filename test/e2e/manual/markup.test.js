// The manual's recipes for markup that is reused, and for the libraries that work with a list.
import assert from 'node:assert/strict';
import { shows } from '../../support/playground.js';
import { becomes } from '../../support/visit.js';
import { bundled, holds, LIBRARY, MODULE, press, reload, useExamples } from './examples.js';

const example = useExamples();

const lists = (elements, ...texts) => becomes(() => elements.allTextContents(), texts);

/** Opens a page whose script imports packages. `more` is added to that script. */
async function openBundled(open, code, more = '') {
  const [element, script] = /<script type="module">(.*)<\/script>/s.exec(code);
  return open(code.replace(element, MODULE), { '/main.js': await bundled(script + more) });
}

example('binding.md#Templates', 'each scope shows its own address', async ({ code, open }) => {
  const tab = await open(LIBRARY + code);
  await lists(tab.locator('p'), '1 Quay Lane, Cork', '9 Mill Road, Leeds');
});

example('lists.md#A table', 'it sorts and selects, with bound-core.js', async ({ code, open }) => {
  const tab = await open(code.replace('bound-elements.js', 'bound-core.js'));
  await lists(tab.locator('thead th'), 'Name', 'Cork', 'Leeds', 'Price');
  await tab.getByText('Teapot').click();
  await press(tab, 'Price');
  await lists(tab.locator('tbody th'), 'Tray', 'Teapot');
  await lists(tab.locator('.current :is(th, td)'), 'Teapot', '2', '0', '€34.00');
});

example('lists.md#A tree', 'each node is inside its parent', async ({ code, open }) => {
  const tab = await open(code);
  await lists(tab.locator('span'), 'Tea', 'Green', 'Sencha', 'Pots');
  await lists(tab.locator('li li li span'), 'Sencha');
  assert.equal(await tab.locator('ul').count(), 3);
});

for (const [how, option] of [
  ['by native dragging', ''],
  ['by its fallback for touch', 'forceFallback: true,'],
]) {
  example(
    'lists.md#Dragging rows',
    `${how}, the model, the store and undo follow`,
    async (tools) => {
      const code = tools.code.replace('handle:', `${option} handle:`);
      const tab = await openBundled(tools.open, code, 'window.plan = plan;');
      async function isOrdered(...titles) {
        await holds(tab.locator('input'), ...titles);
        await becomes(
          () => tab.evaluate(() => window.plan.steps.map(({ title }) => title)),
          titles,
        );
      }
      async function drag(from, to) {
        const title = await tab.locator('input').nth(from).inputValue();
        const { x, y, height } = await tab.locator('.grip').nth(to).boundingBox();
        await tab.locator('.grip').nth(from).hover();
        await tab.mouse.down();
        // The library looks at the pointer now and then, so that lingers as a hand does.
        await becomes(async () => {
          for (const aside of [2, 4])
            await tab.mouse.move(x + aside, y + (to > from ? height - 2 : 2), { steps: 4 });
          return tab.locator('li:not(.sortable-fallback) input').nth(to).inputValue();
        }, title);
        await tab.mouse.up();
      }
      await isOrdered('Boil', 'Steep', 'Pour');
      await drag(0, 2);
      await isOrdered('Steep', 'Pour', 'Boil');
      await drag(1, 0);
      await isOrdered('Pour', 'Steep', 'Boil');
      await press(tab, 'Undo');
      await isOrdered('Steep', 'Pour', 'Boil');
      await tab.locator('input').last().fill('Wait');
      await tab.evaluate(() => window.plan.steps.push({ title: 'Drink' }));
      await isOrdered('Steep', 'Pour', 'Wait', 'Drink');
      await reload(tab);
      await isOrdered('Steep', 'Pour', 'Wait', 'Drink');
    },
  );
}

example('lists.md#100,000 rows', 'only those in sight are on the page', async ({ code, open }) => {
  const tab = await openBundled(open, code, 'window.log = log;');
  const [view, rows] = [tab.locator('#window'), tab.locator('[data-bound-text]')];
  const topLine = () =>
    view.evaluate((element) => {
      const { x, y } = element.getBoundingClientRect();
      return document.elementFromPoint(x + 5, y + 5).textContent;
    });
  await becomes(topLine, 'Line 1');
  await view.evaluate((element) => (element.scrollTop = 50_000 * 30));
  await becomes(topLine, 'Line 50001');
  const kept = await tab.getByText('Line 50005').elementHandle();
  await view.hover();
  await tab.mouse.wheel(0, 60);
  await becomes(topLine, 'Line 50003');
  await tab.evaluate(() => (window.log.lines[50_004].text = 'Edited'));
  await becomes(() => kept.evaluate((row) => row.isConnected && row.textContent), 'Edited');
  assert.ok((await rows.count()) < 20);
  await view.press('End');
  await shows(tab, 'Line 100000');
  await tab.evaluate(() => (window.log.lines.length = 3));
  await lists(rows, 'Line 1', 'Line 2', 'Line 3');
});
