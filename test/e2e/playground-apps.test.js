// TodoMVC and the first five 7GUIs tasks, against their public specifications.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { shows, usePlayground } from '../support/playground.js';
import { becomes } from '../support/visit.js';
import { read } from './manual/blocks.js';

const visit = usePlayground();

const button = (place, name) => place.getByRole('button', { name, exact: true });
const field = (place, name) => place.getByRole('textbox', { name, exact: true });
const holds = (input, text) => becomes(() => input.inputValue(), text);
const lists = (items, ...texts) => becomes(() => items.allTextContents(), texts);
const isEnabled = (control, expected) => becomes(() => control.isEnabled(), expected);

async function retype(input, text) {
  await input.press('ControlOrMeta+a');
  await (text ? input.pressSequentially(text) : input.press('Backspace'));
}

test('the apps’ scripts look nothing up in the page', () => {
  for (const name of [
    'todomvc',
    'counter',
    'temperature',
    'flight-booker',
    'timer',
    'crud',
    'circle-drawer',
    'cells',
  ]) {
    const [, script] = /<script type="module">(.*?)<\/script>/s.exec(
      read(`demo/examples/${name}.html`),
    );
    assert.doesNotMatch(script, /document|querySelector|\.target|closest/, name);
  }
});

/** Opens TodoMVC in the playground, or `alone` as a page with an address of its own. */
async function openTodos(t, titles, { alone = false } = {}) {
  const { page, result, problems } = await visit(t, '#todomvc');
  t.after(() => assert.deepEqual(problems, []));
  if (alone) {
    const body = `<!doctype html><meta charset="utf-8">${read('demo/examples/todomvc.html')}`;
    await page.route('**/todos.html', (route) => route.fulfill({ body, contentType: 'text/html' }));
    await page.goto(new URL('todos.html', page.url()).href);
  }
  const app = alone ? page : result;
  await app.locator('bound-form:defined').evaluate((form) => form.ready);
  for (const title of titles) {
    await field(app, 'New todo').pressSequentially(title);
    await page.keyboard.press('Enter');
  }
  const box = (name) => app.getByRole('checkbox', { name, exact: true });
  return {
    page,
    app,
    box,
    all: box('Mark all as complete'),
    shown: (...expected) => lists(app.locator('li label'), ...expected),
    go: (name) => app.getByRole('link', { name }).click(),
    async edit(title) {
      await app.getByText(title, { exact: true }).dblclick();
      await holds(app.locator('li.editing input:focus'), title);
    },
  };
}

test('TodoMVC: Enter adds a trimmed todo, and the list and footer show only with one', async (t) => {
  const { page, app, all, shown } = await openTodos(t, [], { alone: true });
  await app.locator('[name=text]:focus').waitFor();
  await page.keyboard.type('  ');
  await page.keyboard.press('Enter');
  for (const part of [all, app.locator('footer')]) assert.ok(await part.isHidden());

  for (const [title, count] of [
    ['  Buy tea ', '1 item left'],
    ['<b>Call</b>', '2 items left'],
  ]) {
    await page.keyboard.type(title);
    await page.keyboard.press('Enter');
    await shows(app, count);
    await holds(field(app, 'New todo'), '');
  }
  await shown('Buy tea', '<b>Call</b>');
  assert.equal(await app.locator('footer strong').textContent(), '2');

  const remove = button(app, 'Delete').first();
  const opacity = () => remove.evaluate((element) => getComputedStyle(element).opacity);
  await becomes(opacity, '0');
  await app.getByText('Buy tea').hover();
  await becomes(opacity, '1');
  await remove.click();
  await shown('<b>Call</b>');
  await remove.click();
  await app.locator('footer').waitFor({ state: 'hidden' });
});

test('TodoMVC: marking all follows the todos and sets them, and Clear completed clears both', async (t) => {
  const { app, box, all, shown } = await openTodos(t, ['One', 'Two']);
  const clear = button(app, 'Clear completed');
  assert.ok(await clear.isHidden());
  await box('One').press('Space');
  await lists(app.locator('li.completed label'), 'One');
  assert.equal(await all.isChecked(), false);
  await box('Two').press('Space');
  await shows(app, '0 items left');
  assert.ok(await all.isChecked());

  await all.press('Space');
  await shows(app, '2 items left');
  await box('One').press('Space');
  await clear.press('Enter');
  await shown('Two');
  assert.ok(await clear.isHidden());

  await all.press('Space');
  await clear.click();
  await field(app, 'New todo').pressSequentially('Three\n');
  await shown('Three');
  assert.equal(await all.isChecked(), false);
});

test('TodoMVC: Enter and blur save an edit, Escape discards it, and no text deletes', async (t) => {
  const { page, app, box, shown, edit } = await openTodos(t, ['One', 'Two', 'Three']);
  const title = app.locator('li.editing input[name=draft]');
  for (const [old, text, key, expected] of [
    ['One', '  First ', 'Enter', ['First', 'Two', 'Three']],
    ['Two', 'Second ', 'Tab', ['First', 'Second', 'Three']],
    ['Three', 'Never', 'Escape', ['First', 'Second', 'Three']],
    ['Three', '', 'Escape', ['First', 'Second', 'Three']],
    ['First', '  ', 'Enter', ['Second', 'Three']],
    ['Second', '', 'Tab', ['Three']],
  ]) {
    await edit(old);
    assert.ok(await box(old).isHidden());
    await retype(title, text);
    await page.keyboard.press(key);
    await title.waitFor({ state: 'detached' });
    await shown(...expected);
  }

  await button(app, 'Edit').press('Enter');
  await retype(title, 'Last');
  await app.getByRole('heading').click();
  await shown('Last');
});

test('TodoMVC: after an edit the focus is on its row, or where the user has clicked', async (t) => {
  const { page, app, edit } = await openTodos(t, ['One', 'Two']);
  for (const key of ['Enter', 'Escape']) {
    await edit('Two');
    await page.keyboard.press(key);
    await app.locator('li:has-text("Two") [aria-label=Edit]:focus').waitFor();
  }
  await edit('Two');
  await field(app, 'New todo').click();
  await page.keyboard.type('Three');
  await holds(field(app, 'New todo'), 'Three');
});

test('TodoMVC: the routes filter the list, also inside the playground', async (t) => {
  const { page, app, box, go, shown, edit } = await openTodos(t, ['One', 'Two', 'Three']);
  const selected = app.locator('a.selected');
  await lists(selected, 'All');
  await go('Active');
  await lists(selected, 'Active');
  await box('Two').click();
  await shown('One', 'Three');
  await edit('Three');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Enter');
  await shown('One');
  await go('Completed');
  await shown('Two');
  await go('All');
  await shown('One', 'Two');
});

test('TodoMVC: a reload keeps the todos and the route, but not an edit', async (t) => {
  const { page, app, all, box, go, shown, edit } = await openTodos(t, ['One', 'Two'], {
    alone: true,
  });
  await all.click();
  await box('Two').click();
  await go('Active');
  await shown('Two');
  await edit('Two');
  await page.keyboard.type(' unfinished');
  await app.locator('bound-form').evaluate((form) => form.flush());
  const stored = await page.evaluate(() => JSON.stringify(localStorage));
  assert.match(stored, /todos-bound-elements.*Two/);
  assert.doesNotMatch(stored, /unfinished|editing/);

  await page.reload();
  await shown('Two');
  assert.equal(await app.locator('li.editing').count(), 0);
  await lists(app.locator('a.selected'), 'Active');
  await page.goBack();
  await shown('One', 'Two');
  assert.ok(await box('One').isChecked());
  await edit('One');
});

test('7GUIs: the counter starts at 0, and each press adds one', async (t) => {
  const { result, problems } = await visit(t, '#counter');
  await lists(result.locator('output'), '0');
  await button(result, 'Count').click();
  for (const key of ['Enter', 'Space']) await button(result, 'Count').press(key);
  await lists(result.locator('output'), '3');
  assert.deepEqual(problems, []);
});

test('7GUIs: each temperature follows the other, unless that is no number', async (t) => {
  const { result, problems } = await visit(t, '#temperature');
  const [celsius, fahrenheit] = ['Celsius', 'Fahrenheit'].map((name) => result.getByLabel(name));
  for (const input of [celsius, fahrenheit]) await holds(input, '');
  for (const [from, text, to, expected] of [
    [celsius, '100', fahrenheit, '212'],
    [fahrenheit, '-40', celsius, '-40'],
    [fahrenheit, '100', celsius, '37.78'],
    [celsius, 'warm', fahrenheit, '100'],
    [fahrenheit, '32', celsius, '0'],
    [fahrenheit, 'cold', celsius, '0'],
  ]) {
    await retype(from, text);
    await from.blur();
    await holds(to, expected);
    await holds(from, text);
  }
  assert.deepEqual(problems, []);
});

test('7GUIs: a flight can be booked only with real dates in the right order', async (t) => {
  const { result, problems } = await visit(t, '#flight-booker');
  const [start, back] = [field(result, 'Start date'), field(result, 'Return date')];
  const [kind, book] = [result.getByRole('combobox'), button(result, 'Book')];
  const isRed = (input, expected) =>
    becomes(
      () =>
        input.evaluate((it) =>
          [it, it.parentElement].some(
            (each) => each && getComputedStyle(each).backgroundColor === 'rgb(255, 221, 221)',
          ),
        ),
      expected,
    );
  await isEnabled(back, false);
  await holds(back, await start.inputValue());
  await book.click();
  await shows(result, 'You have booked a one-way flight on 27.03.2030.');

  for (const text of ['soon', '31.02.2030', '01.13.2030']) {
    await retype(start, text);
    await isRed(start, true);
    await isEnabled(book, false);
  }
  await retype(start, '01.04.2030');
  await isRed(start, false);
  await isEnabled(book, true);

  await kind.press('ArrowDown');
  await isEnabled(back, true);
  await isEnabled(book, false);
  await retype(back, 'later');
  await isRed(back, true);
  await kind.press('ArrowUp');
  await isRed(back, false);
  await isEnabled(book, true);

  await kind.press('ArrowDown');
  await retype(back, '01.04.2030');
  await back.press('Enter');
  await shows(result, 'a return flight on 01.04.2030, returning on 01.04.2030.');
  assert.deepEqual(problems, []);
});

test('7GUIs: the timer stops at its duration, goes on when that grows, and resets', async (t) => {
  const { page, result, problems } = await visit(t);
  await page.clock.install({ time: 0 });
  await page.getByRole('link', { name: 'Timer' }).click();
  const slider = result.getByRole('slider');
  await slider.waitFor();
  await page.clock.pauseAt(3_600_000);
  const gauge = () => result.locator('progress').evaluate(({ position }) => position);
  const reads = (text) => lists(result.locator('h2'), text);
  await page.clock.runFor(200);
  await reads('15.0 s');
  await becomes(gauge, 1);

  await slider.press('End');
  await becomes(gauge, 0.5);
  await page.clock.runFor(3000);
  await reads('18.0 s');

  // The pointer is still down when the gauge fills.
  await slider.hover({ position: { x: 2, y: 2 } });
  await page.mouse.down();
  await becomes(gauge, 1);
  await page.mouse.up();
  await page.clock.runFor(1000);
  await reads('18.0 s');

  await slider.press('ArrowRight');
  await button(result, 'Reset').press('Enter');
  await reads('0.0 s');
  await page.clock.runFor(2000);
  await reads('1.0 s');
  assert.deepEqual(problems, []);
});

test('7GUIs: people are filtered, created, updated and deleted', async (t) => {
  const { result, problems } = await visit(t, '#crud');
  const people = result.getByRole('listbox');
  const listed = (...names) =>
    becomes(
      async () => (await people.getByRole('option').allTextContents()).map((name) => name.trim()),
      names,
    );
  const canChange = async (expected) => {
    for (const name of ['Update', 'Delete']) await isEnabled(button(result, name), expected);
  };
  await listed('Lovelace, Ada', 'Turing, Alan', 'Liskov, Barbara');
  await canChange(false);

  await people.press('ArrowDown');
  await canChange(true);
  await holds(field(result, 'Surname'), 'Lovelace');
  await button(result, 'Create').click();
  await retype(field(result, 'Filter prefix'), 'L');
  await listed('Lovelace, Ada', 'Liskov, Barbara', 'Lovelace, Ada');

  await people.press('End');
  await retype(field(result, 'Name'), 'Ralph');
  await button(result, 'Update').click();
  await listed('Lovelace, Ada', 'Liskov, Barbara', 'Lovelace, Ralph');
  await retype(field(result, 'Filter prefix'), 'T');
  await listed('Turing, Alan');
  await canChange(false);

  await people.getByRole('option').click();
  await button(result, 'Delete').click();
  await canChange(false);
  await retype(field(result, 'Filter prefix'), '');
  await listed('Lovelace, Ada', 'Liskov, Barbara', 'Lovelace, Ralph');
  assert.deepEqual(problems, []);
});
