import assert from 'node:assert/strict';
import { buffer } from 'node:stream/consumers';
import { shows } from '../../support/playground.js';
import { press, type, useExamples } from './examples.js';

const example = useExamples();

const fileOf = (name, mimeType, text) => ({ name, mimeType, buffer: Buffer.from(text) });

/** A server's route that notes each field of a post, and each file with its content. */
const receiving = (entries) => async (request, response) => {
  const { headers } = request;
  const data = await new Response(await buffer(request), { headers }).formData();
  for (const [name, value] of data)
    entries.push([name, value.name ? `${value.name}: ${await value.text()}` : value]);
  response.writeHead(200, { 'content-type': 'text/html' }).end('Thanks');
};

async function choose(tab, ...files) {
  const chooser = tab.waitForEvent('filechooser');
  await tab.getByLabel('Receipts').press('Enter');
  await (await chooser).setFiles(files);
}

async function fillIn(tab) {
  await type(tab, 'What was it for?', 'Tea');
  await choose(tab, fileOf('a.pdf', 'application/pdf', 'A'));
  await choose(tab, fileOf('b.png', 'image/png', 'B'), fileOf('c.txt', 'text/plain', 'C'));
  await shows(tab, 'c.txt is not of an accepted type');
}

const SENT = [
  ['title', 'Tea'],
  ['receipts', 'a.pdf: A'],
  ['receipts', 'b.png: B'],
];

const withoutScript = (code) =>
  code
    .replace('<form>', '<form method="post" action="claims" enctype="multipart/form-data">')
    .replace(/document\.querySelector.*\}\);/s, '');

example('files.md', 'the files that it takes are uploaded', async ({ code, open }) => {
  const entries = [];
  const tab = await open(code, { '/claims': receiving(entries) });
  await fillIn(tab);
  await press(tab, 'Send');
  await shows(tab, /^Sent$/);
  assert.deepEqual(entries, SENT);
});

example('files.md', 'the browser sends them without the script', async ({ code, open }) => {
  const entries = [];
  const tab = await open(withoutScript(code), { '/claims': receiving(entries) });
  await fillIn(tab);
  await press(tab, 'Send');
  await shows(tab, 'Thanks');
  assert.deepEqual(entries, SENT);
});

for (const [where, unwrap] of Object.entries({
  'a bound form': (code) => code,
  'a plain form': (code) => code.replace(/<\/?bound-(form|status-bar).*?>/g, ''),
})) {
  example('files.md', `a draft keeps them over a reload, in ${where}`, async ({ code, open }) => {
    const entries = [];
    const form = unwrap(withoutScript(code))
      .replace('name="receipts"', '$& data-draft')
      .replace('bound-forms.js', 'bound-elements.js');
    const tab = await open(`<bound-draft>${form}</bound-draft>`, { '/claims': receiving(entries) });
    await tab.locator('bound-draft').evaluate((draft) => draft.ready);
    await fillIn(tab);
    await tab.locator('bound-draft').evaluate((draft) => draft.flush());
    await tab.reload();
    await tab.getByRole('button', { name: 'Remove b.png' }).waitFor();
    await press(tab, 'Send');
    await shows(tab, 'Thanks');
    assert.deepEqual(entries, SENT);
  });
}
