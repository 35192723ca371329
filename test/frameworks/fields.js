import assert from 'node:assert/strict';
import { becomes } from '../support/visit.js';

/** A value for each kind of field, as the fixtures start with them. */
export const START = {
  text: 'Ada',
  area: 'Notes',
  number: 3,
  date: '2030-01-02',
  check: false,
  toggle: true,
  select: 2,
  combo: 2,
  radio: 1,
  boxes: [1],
  slider: 10,
};

/** The values after `editAll`. */
export const EDITED = {
  text: 'Grace',
  area: 'More',
  number: 1234.5,
  date: '2031-03-04',
  check: true,
  toggle: false,
  select: 3,
  combo: 3,
  radio: 2,
  boxes: [1, 3],
  slider: 11,
};

/** What the native controls inside `root` show. */
export const shown = (root) =>
  root
    .locator('[part=control]')
    .evaluateAll((controls) =>
      controls.map((control) =>
        control.type === 'checkbox'
          ? control.checked
          : (control.value ?? control.querySelector(':checked')?.value),
      ),
    );

export const START_SHOWN = [
  'Ada',
  'Notes',
  '3',
  '2030-01-02',
  false,
  true,
  '2',
  '2',
  '1',
  '1',
  '10',
];

/** Edits each field inside `root` as a user does. */
export async function editAll(root) {
  const control = (tag) => root.locator(`bound-${tag} [part=control]`);
  assert.equal(await root.locator('[part=control]').count(), 11);
  await control('text-field').fill('Grace');
  await control('textarea').fill('More');
  await control('number-field').clear();
  await control('number-field').pressSequentially('1,234.5');
  await control('date-field').fill('2031-03-04');
  await control('checkbox').click();
  await control('switch').click();
  await control('select').focus();
  await control('select').selectOption('3');
  await control('combobox').fill('3');
  await root.locator('bound-combobox').getByRole('option', { name: '3' }).click();
  await control('checkbox-group').getByLabel('3').click();
  await control('radio-group').getByLabel('2').click();
  await control('slider').press('ArrowRight');
  await control('slider').blur();
}

/**
 * Has the user add a file to the one file field, and the framework take it out again. In the page,
 * `read` gives the name of the file in the framework's state, and `clear` sets that to `null`.
 */
export async function addAndClearFile(page, read, clear) {
  const field = page.locator('bound-file-field');
  const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') };
  await field.locator('input').setInputFiles(file);
  await becomes(() => page.evaluate(read), 'a.txt');
  assert.deepEqual(await field.locator('[part=name]').allTextContents(), ['a.txt']);
  await page.evaluate(clear);
  await becomes(() => field.locator('[part=name]').count(), 0);
}
