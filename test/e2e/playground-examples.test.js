import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { shows, usePlayground } from '../support/playground.js';

const visit = usePlayground();

const button = (place, name) => place.getByRole('button', { name, exact: true });
const valuesOf = (inputs) => inputs.evaluateAll((all) => all.map(({ value }) => value));

test('the first example follows typing, fills the three panes, and survives a reload', async (t) => {
  const { page, result, model, changes, store, problems } = await visit(t);
  await shows(result, 'Hello, stranger');
  await result.getByLabel('Name').pressSequentially('Ada');
  await result.getByLabel('City').fill('London');
  await shows(result, 'Saved');
  await shows(model, 'name: "Ada"');
  await shows(changes, 'address.city = "London"');
  await shows(store, 'city: "London"');

  await page.reload();
  await shows(result, 'Hello, Ada');
  assert.equal(await result.getByLabel('City').inputValue(), 'London');
  assert.deepEqual(problems, []);
});

test('the checkout totals its line items, keeps them, and needs an address only to deliver', async (t) => {
  const { page, result, model, problems } = await visit(t, '#checkout');
  await shows(result, 'Total €51.00');
  await result.getByLabel('Quantity').first().fill('4');
  await shows(result, 'Total €68.00');
  await button(result, 'Add an item').click();
  await result.getByLabel('Product').nth(2).selectOption('cup');
  await shows(result, 'Total €80.00');
  await button(result, 'Remove').nth(1).click();
  await result.getByLabel('Deliver it').check();
  await shows(result, 'Total €50.90');
  await shows(model, 'total: 50.9');

  await button(result, 'Place order').click();
  await result.locator('[aria-invalid=true]:focus').waitFor();
  assert.equal(await result.getByText('Order placed.').count(), 0);
  await result.getByLabel('Address').fill('1 Tea Lane');
  await shows(result, 'Saved');

  await page.reload();
  await shows(result, 'Total €50.90');
  assert.deepEqual(await valuesOf(result.getByLabel('Product')), ['tea', 'cup']);
  await button(result, 'Place order').click();
  await shows(result, 'Order placed.');
  assert.deepEqual(problems, []);
});

test('the settings page stores only on Save, and Discard returns to that', async (t) => {
  const { page, result, model, store, problems } = await visit(t, '#settings');
  await shows(model, 'name: "Ada"');
  assert.ok(await button(result, 'Discard').isDisabled());
  await result.getByLabel('Display name').fill('Grace');
  await result.getByLabel('Volume').press('ArrowRight');
  await result.getByLabel('Daily').check();
  await shows(result, 'Unsaved changes');
  await shows(store, 'Nothing is stored yet.');
  await button(result, 'Save').click();
  await shows(store, 'every: "day"');

  await result.getByLabel('Email me a digest').uncheck();
  await result.getByLabel('Daily').waitFor({ state: 'hidden' });
  await button(result, 'Discard').click();
  assert.ok(await result.getByLabel('Daily').isChecked());

  await page.reload();
  await shows(result, '65%');
  assert.equal(await result.getByLabel('Display name').inputValue(), 'Grace');
  assert.deepEqual(problems, []);
});

test('the wrapped plain form restores all but its password, and posts natively', async (t) => {
  const { result, store, log, press, problems } = await visit(t, '#plain-form');
  await result.getByLabel('Email').fill('ada@example.com');
  await result.getByLabel('Password').fill('hunter2');
  await result.getByLabel('Maps').check();
  await shows(store, '"maps"');
  assert.equal(await store.getByText('hunter2').count(), 0);

  await press('Reload');
  await shows(store, 'ada@example.com');
  assert.ok(await result.getByLabel('Maps').isChecked());
  assert.equal(await result.getByLabel('Password').inputValue(), '');
  await button(result, 'Join').click();
  await shows(log, /Would POST \/join with user\[email\]=ada@example.com.*tags\[\]=maps/);
  assert.deepEqual(problems, []);
});

test('the generated form has defaults, grows rows, validates and submits', async (t) => {
  const { page, result, store, problems } = await visit(t, '#schema');
  await button(result, 'Add speaker').click();
  assert.equal(await result.getByLabel('Minutes').inputValue(), '30');
  await result.getByLabel('Email').fill('ada');
  await result.getByLabel('Level').selectOption('Expert');
  await button(result, 'Propose').click();
  await result.locator('[aria-invalid=true]').nth(1).waitFor();

  await result.getByLabel('Talk title').fill('Engines');
  await result.getByLabel('Email').fill('ada@example.com');
  await shows(store, 'ada@example.com');
  await page.reload();
  await shows(store, 'level: "Expert"');
  assert.equal(await result.getByLabel('Email').inputValue(), 'ada@example.com');
  await button(result, 'Propose').click();
  await shows(result, 'Proposed: Engines');
  assert.deepEqual(problems, []);
});

test('the generated form keeps what was entered while its schema is edited', async (t) => {
  const { result, model, problems } = await visit(t, '#schema');
  const source = result.getByLabel('Paste a JSON Schema');
  const schema = await source.inputValue();
  await result.getByLabel('Talk title').fill('Engines');
  await result.getByLabel('Minutes').fill('45');
  await source.fill(schema.replace('"default": 30', '$&,'));
  await shows(result, 'until this is JSON again');
  await source.fill(schema.replace('"minutes"', '"minute"'));
  await result.getByLabel('Minute', { exact: true }).waitFor();
  await source.fill(schema.replace('"title": {', '"size": { "type": ["boolean", "array"] }, $&'));
  await result.getByLabel('Type').waitFor();
  assert.equal(await result.getByLabel('Talk title').inputValue(), 'Engines');
  assert.equal(await result.getByLabel('Minutes').inputValue(), '45');
  assert.equal(await result.getByText('JSON again').count(), 0);
  await shows(model, 'minutes: 45');
  assert.doesNotMatch(await model.innerText(), /\$shown|model 2/);
  assert.deepEqual(problems, []);
});

test('on a phone, a combobox’s list and its highlight stay on the screen', async (t) => {
  const { page, result } = await visit(t, '#combobox', { viewport: { width: 360, height: 640 } });
  const input = result.getByRole('combobox', { name: 'Country' });
  await input.press('ArrowDown');
  await page.keyboard.press('PageDown');
  const bar = await page.locator('#status').boundingBox();
  for (const part of ['popup', 'active']) {
    const { y, height } = await result.locator(`#country [part~=${part}]`).boundingBox();
    assert.ok(y >= 0 && y + height <= bar.y, `The ${part} is at ${y}, and ${height} high.`);
  }
});

test('a label follows an untouched class', async (t) => {
  const { result, model, changes, problems } = await visit(t, '#any-object');
  await shows(model, 'speed: 50');
  await button(result, 'Accelerate').click();
  await shows(result, '60 km/h');
  await shows(changes, 'speed = 60');
  await button(result, 'Brake').click();
  await shows(model, 'speed: 0');
  assert.equal(await result.getByLabel('Speed').inputValue(), '0');
  assert.deepEqual(problems, []);
});

test('a row that one tab moves takes the other tab’s edit', async (t) => {
  const { page, result, second, changes, problems } = await visit(t, '#table');
  await page.getByLabel('Two tabs').check();
  await second.getByLabel('Plant').nth(2).waitFor();
  await button(result, 'Move up').nth(1).click();
  await shows(changes, 'remote');
  await second.getByLabel('Pots').first().fill('9');
  await shows(changes, 'pots = 9 tab 1 remote');
  assert.deepEqual(await valuesOf(result.getByLabel('Plant')), ['Fennel', 'Basil', 'Thyme']);
  assert.deepEqual(await valuesOf(result.getByLabel('Pots')), ['9', '4', '6']);
  assert.deepEqual(problems, []);
});

test('undo and redo walk through typing and removed rows', async (t) => {
  const { result, problems } = await visit(t, '#undo');
  const things = result.getByLabel('Thing to pack');
  await things.first().fill('Ticket');
  await button(result, 'Remove').nth(1).click();
  await button(result, 'Undo').click();
  assert.deepEqual(await valuesOf(things), ['Ticket', 'Sunglasses']);
  await button(result, 'Undo').click();
  assert.deepEqual(await valuesOf(things), ['Passport', 'Sunglasses']);
  assert.ok(await button(result, 'Undo').isDisabled());
  await button(result, 'Redo').click();
  assert.deepEqual(await valuesOf(things), ['Ticket', 'Sunglasses']);
  assert.deepEqual(problems, []);
});

test('a form loads from a Map and writes to it', async (t) => {
  const { result, store, log, problems } = await visit(t, '#map');
  await shows(store, 'title: "Middlemarch"');
  assert.equal(await result.getByLabel('Title').inputValue(), 'Middlemarch');
  await result.getByLabel('Pages').fill('900');
  await shows(store, 'pages: 900');
  await shows(log, 'set pages to 900');
  assert.deepEqual(problems, []);
});

test('a German number shows in each language, and an ambiguous one is refused in German', async (t) => {
  const { result, problems } = await visit(t, '#languages');
  await shows(result, '₹12,34,567.50');
  await result.getByLabel('Preis').fill('1,5');
  await shows(result, '١٫٥');
  assert.equal(await result.getByLabel('Price').inputValue(), '1.5');
  await result.getByLabel('Preis').fill('1.5');
  await result.getByLabel('Preis').blur();
  await shows(result, 'als Dezimalzeichen');
  assert.deepEqual(problems, []);
});

test('the status bar fades before it clears, and spares a message that came meanwhile', async (t) => {
  const { result, log, problems } = await visit(t, '#status-bar');
  const bar = result.locator('fading-status-bar');
  await shows(result, 'Ready');
  await button(result, 'Send').click();
  const survivor = await bar.evaluate(async (element) => {
    while (!element.getAnimations().length) await new Promise(requestAnimationFrame);
    element.showMessage('Newer');
    await element.getAnimations()[0].finished;
    await new Promise(requestAnimationFrame);
    return element.message;
  });
  assert.equal(survivor, 'Newer');
  await shows(log, 'Clearing because of: timeout');
  await button(result, 'Dismiss').click();
  await shows(result, 'Ready');
  assert.deepEqual(problems, []);
});

test('every example runs as it is, pasted into a bare page beside the library', async (t) => {
  const { page, problems } = await visit(t);
  const folder = new URL('../../demo/examples/', import.meta.url);
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.html'))) {
    const body = `<!doctype html><meta charset="utf-8">${readFileSync(new URL(name, folder))}`;
    await page.route(`**/${name}`, (route) => route.fulfill({ body, contentType: 'text/html' }));
    await page.goto(new URL(name, page.url()).href);
    assert.equal(await page.locator(':not(:defined)').count(), 0, name);
  }
  assert.deepEqual(problems, []);
});

test('the draft comes back, yields to the server’s newer title, outlasts a failure and ends with a save', async (t) => {
  const { result, press, problems } = await visit(t, '#draft');
  const title = result.getByRole('textbox', { name: 'Title' });
  await title.fill('Mine');
  await press('Reload');
  await shows(result, 'Restored your draft');
  await button(result, 'Someone else changes the title').click();
  await shows(result, 'not restored');
  assert.equal(await title.inputValue(), 'Falcons');
  await button(result, 'Apply').click();

  await result.getByLabel('Answer every submit').check();
  await button(result, 'Save').click();
  await shows(result, '500');
  await shows(result, 'Draft kept');
  await press('Reload');
  await shows(result, 'Restored your draft');
  await button(result, 'Save').click();
  await shows(result, 'The server has saved “Mine”');
  await press('Reload');
  assert.equal(await title.inputValue(), 'Mine');
  assert.equal(await result.locator('[part=notice]').count(), 0);
  assert.deepEqual(problems, []);
});

test('the comboboxes filter, search and take new text', async (t) => {
  const { result, store, problems } = await visit(t, '#combobox');
  const box = (name) => result.getByRole('combobox', { name });
  await box('Country').fill('');
  await box('Country').pressSequentially('cote\n');
  await shows(store, 'country: "CI"');
  await box('Seat').pressSequentially('9999');
  await result.getByRole('option', { name: 'Seat 9999' }).click();
  await shows(store, 'seat: "Seat 9999"');
  await box('Interests').pressSequentially('Tea\n');
  await shows(store, '"Tea"');
  assert.deepEqual(problems, []);
});

test('the gallery leads to the invoice, and so does the select on a phone', async (t) => {
  const { page } = await visit(t);
  await page.getByRole('link', { name: 'Invoice' }).click();
  await shows(page, 'Invoice 7');
  await page.goBack();
  await page.setViewportSize({ width: 360, height: 700 });
  await page.getByLabel('Example', { exact: true }).selectOption('invoice');
  await shows(page, 'Invoice 7');
});

test('the gallery leads to the stockroom, whose server runs in the page here', async (t) => {
  const { page, problems } = await visit(t);
  await page.getByRole('link', { name: 'Stockroom' }).click();
  for (const text of ['has no server', '5,000 items']) await shows(page, text);
  await page
    .locator('tbody img')
    .first()
    .evaluate((image) => image.decode());
  await page
    .getByRole('button', { name: /^Delete/ })
    .first()
    .click();
  await shows(page, '4,999 items');
  assert.deepEqual(
    problems.filter((each) => !each.startsWith('Asked for blob:')),
    [],
  );
});
