// The last two 7GUIs tasks, against their public specifications.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { shows, usePlayground } from '../support/playground.js';
import { becomes } from '../support/visit.js';

const visit = usePlayground();

async function open(t, address) {
  const { page, result, problems } = await visit(t, address);
  t.after(() => assert.deepEqual(problems, []));
  return { result, keyboard: page.keyboard };
}

async function openDrawer(t) {
  const { result, keyboard } = await open(t, '#circle-drawer');
  await shows(result, 'No circles');
  const describe = (all) =>
    all
      .filter((circle) => circle.getBBox().width > 0)
      .map((circle) => ['cx', 'cy', 'r'].map((name) => Math.round(circle[name].baseVal.value)));
  return {
    result,
    keyboard,
    canvas: result.getByRole('application'),
    button: (name) => result.getByRole('button', { name }),
    has: (selector, ...circles) =>
      becomes(() => result.locator(`${selector}:not(.cursor)`).evaluateAll(describe), circles),
  };
}

test('circle drawer: clicks draw, the nearest circle is filled, and a whole adjustment is one step', async (t) => {
  const { result, keyboard, canvas, button, has } = await openDrawer(t);
  const at = (x, y) => ({ position: { x, y } });
  assert.ok(await button('Undo').isDisabled());
  await canvas.click(at(100, 100));
  await canvas.click(at(130, 100));
  await shows(result, '2 circles');
  await canvas.hover(at(113, 100));
  await has('.selected', [100, 100, 20]);
  await canvas.hover(at(117, 100));
  await has('.selected', [130, 100, 20]);
  await canvas.hover(at(200, 200));
  await has('.selected');

  await canvas.click({ ...at(135, 100), button: 'right' });
  await button('Adjust diameter').click();
  await result.getByRole('slider', { name: 'Diameter' }).and(result.locator(':focus')).waitFor();
  for (let step = 0; step < 10; step++) await keyboard.press('ArrowRight');
  await has('circle', [100, 100, 20], [130, 100, 25]);
  await button('Done').click();
  await button('Undo').click();
  await has('circle', [100, 100, 20], [130, 100, 20]);
  await button('Undo').click();
  await shows(result, '1 circle');
  await button('Redo').click();
  await button('Redo').click();
  await has('circle', [100, 100, 20], [130, 100, 25]);
  await button('Undo').click();
  await canvas.click(at(200, 50));
  await shows(result, '3 circles');
  assert.ok(await button('Redo').isDisabled());
});

test('circle drawer: the keyboard draws and adjusts too', async (t) => {
  const { keyboard, canvas, has } = await openDrawer(t);
  await canvas.focus();
  for (const key of ['ArrowRight', 'Enter', 'Enter', 'Enter', 'End', 'Escape', 'ArrowDown'])
    await keyboard.press(key);
  await has('circle', [50, 40, 100]);
});

async function openCells(t) {
  const { result, keyboard } = await open(t, '#cells');
  await shows(result, '36.5');
  const cell = (name) =>
    result.locator(
      `tbody tr:nth-child(${+name.slice(1) + 1}) > :nth-child(${name.charCodeAt(0) - 63})`,
    );
  return {
    result,
    keyboard,
    cell,
    async write(name, formula) {
      await cell(name).dblclick();
      await cell(name).getByLabel('Formula').fill(formula);
      await keyboard.press('Enter');
    },
    reads: (name, text) => becomes(() => cell(name).locator('span').textContent(), text),
  };
}

test('cells: in a table of 26 by 100, a change reaches what depends on it and nothing else', async (t) => {
  const { result, write, reads } = await openCells(t);
  const widths = await result
    .locator('tbody')
    .evaluate(({ rows }) => [...rows].map(({ cells }) => cells.length));
  assert.deepEqual(widths, Array(100).fill(27));
  await write('Z99', '=(b2 - 6.5) / 3');
  await reads('Z99', '10');
  await result.locator('table').evaluate((table) => {
    window.written = [];
    new MutationObserver((records) => {
      for (const { target } of records) {
        const span = target.localName === 'span' ? target : target.parentElement;
        if (span?.localName === 'span') window.written.push(span.textContent);
      }
    }).observe(table, { subtree: true, childList: true, characterData: true });
  });
  await write('B0', '42.5');
  await reads('Z99', '20');
  const written = await result.locator('table').evaluate(() => window.written);
  assert.deepEqual(written.sort(), ['20', '42.5', '66.5']);
});

test('cells: a circle and a malformed formula show as errors until they are mended', async (t) => {
  const { write, reads } = await openCells(t);
  await write('B0', '=B2');
  await reads('B0', '#CIRCLE');
  await reads('B2', '#CIRCLE');
  await write('B0', '=1+');
  await reads('B2', '#ERROR');
  await write('B0', '<b>1</b>');
  await reads('B0', '<b>1</b>');
  await write('B0', '=-2*2');
  await reads('B2', '20');
});

test('cells: the keyboard moves, types and cancels, down a chain that has 75,025 ways through it', async (t) => {
  const { keyboard, cell, reads } = await openCells(t);
  await cell('A0').click({ position: { x: 5, y: 5 } });
  await keyboard.press('Escape');
  for (const key of ['ArrowRight', 'ArrowRight']) await keyboard.press(key);
  for (let row = 0; row < 25; row++) {
    await keyboard.type(row < 2 ? '1' : `=C${row - 1}+C${row - 2}`);
    await keyboard.press('Enter');
  }
  await reads('C24', '75025');
  await keyboard.press('ArrowUp');
  await keyboard.type('no');
  await keyboard.press('Escape');
  await reads('C24', '75025');
  await keyboard.press('Delete');
  await reads('C24', '');
});
