import assert from 'node:assert/strict';
import { json } from 'node:stream/consumers';
import { dataOf } from '../../support/form-page.js';
import { shows } from '../../support/playground.js';
import { becomes } from '../../support/visit.js';
import { holds, LIBRARY, press, reload, type, useExamples } from './examples.js';

const example = useExamples();

example('forms.md', 'it submits its data, and keeps it', async ({ open, logged }) => {
  const tab = await open();
  await press(tab, 'Done');
  await type(tab, 'Name', 'Ada');
  await tab.getByLabel('Send me news').check();
  await press(tab, 'Done');
  await logged('Ada');
  await reload(tab);
  await holds(tab.getByLabel('Name'), 'Ada');
  assert.ok(await tab.getByLabel('Send me news').isChecked());
});

example("forms.md#Other libraries' controls", 'the rating binds and is kept', async ({ open }) => {
  const tab = await open();
  await shows(tab, 'Stars: 1');
  await press(tab, '★');
  await shows(tab, 'Stars: 2');
  await reload(tab);
  await shows(tab, '★★');
  const sent = await tab.evaluate(() => [...new FormData(document.forms[0])]);
  assert.deepEqual(sent, [['stars', '2']]);
});

example('records.md', 'Save changes the list, and Cancel and Escape do not', async ({ open }) => {
  const tab = await open();
  const names = () => tab.locator('p span').allTextContents();
  for (const leave of [() => press(tab, 'Cancel'), () => tab.keyboard.press('Escape')]) {
    await press(tab, 'Edit');
    await holds(tab.getByLabel('Name'), 'Sencha');
    await tab.getByLabel('Name').fill('Matcha');
    assert.deepEqual(await names(), ['Sencha', 'Teapot']);
    await leave();
  }
  await press(tab, 'Edit');
  await holds(tab.getByLabel('Name'), 'Sencha');
  await tab.getByLabel('Name').fill('Gyokuro');
  await press(tab, 'Save');
  await becomes(names, ['Gyokuro', 'Teapot']);
  assert.equal(await tab.locator('dialog').isVisible(), false);
});

example('custom-fields.md', 'the colour binds and is kept', async ({ open }) => {
  const tab = await open();
  await shows(tab, '#4338ca');
  await tab.getByLabel('Accent').fill('#008080');
  await shows(tab, '#008080');
  await reload(tab);
  await holds(tab.getByLabel('Accent'), '#008080');
});

example('drafts.md', 'the text comes back under a notice, until Discard', async ({ open }) => {
  const tab = await open();
  const text = tab.getByRole('textbox', { name: 'Text' });
  await text.pressSequentially('They hover.');
  await tab.reload();
  await shows(tab, 'Restored your draft');
  await holds(text, 'They hover.');
  await press(tab, 'Discard');
  await holds(text, '');
});

example('fields.md', 'it formats, counts and reveals', async ({ open }) => {
  const tab = await open();
  await holds(tab.getByLabel('Weight'), '1,500.00');
  assert.equal((await dataOf(tab)).weight, 1500);
  await type(tab, 'Title', 'Tea');
  await shows(tab, /3\D+40/);
  await press(tab, 'Show password');
  await tab.locator('[name=password] input[type=text]').waitFor();
});

example('choices.md', 'it finds Côte by cote, and keeps both choices', async ({ open }) => {
  const tab = await open();
  const country = tab.getByRole('combobox');
  await country.pressSequentially('cote');
  await country.press('Enter');
  await tab.getByLabel('Dinner').check();
  await reload(tab);
  assert.deepEqual(await dataOf(tab), { country: 'ci', meals: ['dinner'] });
  await holds(country, 'Côte d’Ivoire');
});

example(
  'servers.md',
  'it shows a refusal, retries a failure and is sent',
  async ({ open, problems }) => {
    const answers = [[422, '{ "email": "That address is taken." }'], [503], [204]];
    const received = [];
    async function signup(request, response) {
      received.push((await json(request)).email);
      const [status, body] = answers.shift();
      response.writeHead(status).end(body);
    }
    const tab = await open(undefined, { '/signup': signup });
    const email = tab.getByRole('textbox');
    await email.pressSequentially('ada@example.com\n');
    await shows(tab.locator('bound-errors'), 'That address is taken.');
    await email.fill('grace@example.com');
    await email.press('Enter');
    await shows(tab, 'Not sent: The server is not available.');
    assert.match(problems.pop(), /The server is not available/);
    await press(tab, 'Retry');
    await shows(tab, /^Sent$/);
    assert.deepEqual(received, ['ada@example.com', 'grace@example.com', 'grace@example.com']);
  },
);

example('schemas.md', 'it needs a name, and submits the default too', async (given) => {
  const tab = await given.open();
  await tab.evaluate(() =>
    addEventListener('bound-submit', ({ detail }) => (window.sent = detail.data)),
  );
  await shows(tab, 'Add guest');
  await press(tab, 'Sign up');
  await shows(tab, 'This is required.');
  await tab.keyboard.type('Ada\n');
  await becomes(() => tab.evaluate(() => window.sent), { name: 'Ada', seats: 1 });
});

example('servers.md#A wizard', 'Next checks its step, and a reload returns', async (given) => {
  const tab = await given.open(LIBRARY + given.code);
  await press(tab, 'Next');
  await tab.locator('[aria-invalid=true]:focus').waitFor();
  await tab.keyboard.type('Ada\n');
  await shows(tab, /^Order$/);
  await press(tab, 'Back');
  await tab.getByLabel('Deliver it').check();
  await press(tab, 'Next');
  await type(tab, 'Street', 'Tea Lane');
  await reload(tab);
  await shows(tab, 'Street');
  assert.deepEqual(await dataOf(tab), { step: 1, name: 'Ada', ship: true, street: 'Tea Lane' });
});

example('servers.md#Autosave to a server', 'it loads, and sends the change', async ({ open }) => {
  let changes;
  async function note(request, response) {
    if (request.method === 'PATCH') changes = await json(request);
    response.end('{ "text": "Tea" }');
  }
  const tab = await open(undefined, { '/note': note });
  await holds(tab.getByLabel('Note'), 'Tea');
  await tab.getByLabel('Note').press('End');
  await tab.keyboard.type(' at five');
  await becomes(() => changes, [{ type: 'set', path: ['text'], value: 'Tea at five' }]);
  await shows(tab, /^Saved$/);
});
