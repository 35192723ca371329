import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launch, serve } from '../support/e2e.js';
import { TAGS } from '../support/every-element.js';
import { becomes, visit } from '../support/visit.js';

const script = (file) => `<script type="module" src="/dist/${file}.js"></script>`;
const page = (body) => `<!doctype html><html lang="en"><title>Test</title>${body}`;
const COUNTER = `<bound-scope model="counter">
  <button data-bound-on="click: add">Add</button> <output data-bound-text="count"></output></bound-scope>`;
const counterFrom = (file) => `<script type="module">
  import { defineModel } from '/dist/${file}.js';
  defineModel('counter', { count: 0, add() { this.count++; } });
</script>`;

let browser, server, sendRest;
before(async () => {
  const pages = {
    '/core': page(COUNTER + counterFrom('bound-core')),
    '/forms':
      page(`<script src="/dist/bound-draft.js"></script>${COUNTER}${counterFrom('bound-forms')}
      <bound-form store="local:a"><bound-text-field path="city" label="City"></bound-text-field></bound-form>`),
    '/mixed': page(script('bound-core') + script('bound-forms')),
    '/twice': page(COUNTER + script('bound-elements') + counterFrom('bound-core')),
    '/late-list': page(`<bound-scope><script type="application/json">{ "rows": ["a", "b"] }</script>
      <p data-bound-each="rows" data-bound-text="$item"></p></bound-scope>
      <script type="importmap">{ "imports": {
        "alien-signals/system": "/node_modules/alien-signals/esm/system.mjs",
        "@lit/reactive-element": "/node_modules/@lit/reactive-element/reactive-element.js",
        "@lit/reactive-element/": "/node_modules/@lit/reactive-element/"
      } }</script>${script('components/scope/index')}`),
    '/slow'(request, response) {
      response.setHeader('content-type', 'text/html');
      response.write(
        page(`<script src="/dist/bound-elements.iife.js"></script>
        <script>BoundElements.defineModel('user', { name: 'Model' })</script>
        <bound-scope model="user"><p data-bound-text="name">`),
      );
      sendRest = () => response.end('Server</p></bound-scope>');
    },
  };
  [browser, server] = await Promise.all([launch(), serve(pages)]);
});
after(() => Promise.all([browser.close(), server.close()]));

const definedIn = (tab) =>
  tab.evaluate((tags) => tags.filter((tag) => customElements.get(tag)).sort(), TAGS);

async function counts(tab) {
  await tab.getByText('Add').click();
  await becomes(() => tab.locator('output').textContent(), '1');
}

test('bound-core.js binds, and has no form or field', async (t) => {
  const tab = await visit(t, browser, `${server.url}/core`);
  await counts(tab);
  const core = ['label', 'list', 'scope', 'show', 'status-bar'].map((name) => `bound-${name}`);
  assert.deepEqual(await definedIn(tab), core);
});

test('bound-forms.js keeps a form, beside bound-draft.js, and lacks only three elements', async (t) => {
  const tab = await visit(t, browser, `${server.url}/forms`);
  await counts(tab);
  await tab.getByLabel('City').pressSequentially('Oslo');
  await tab.reload();
  await becomes(() => tab.getByLabel('City').inputValue(), 'Oslo');
  const defined = await definedIn(tab);
  assert.deepEqual(TAGS.filter((tag) => !defined.includes(tag)).sort(), [
    'bound-combobox',
    'bound-inspector',
    'bound-schema-fields',
  ]);
});

async function openLogged(t, path) {
  const tab = await browser.newPage();
  t.after(() => tab.close());
  const messages = [];
  tab.on('console', (message) => messages.push(message.text()));
  await tab.goto(server.url + path);
  return { tab, messages };
}

test('two different files on one page give one message that says so', async (t) => {
  const { messages } = await openLogged(t, '/mixed');
  await becomes(() => messages.length, 1);
  assert.match(messages[0], /second copy.*Load only one of/);
});

test('a second copy that defines no element says what it is when it makes a model', async (t) => {
  const { messages } = await openLogged(t, '/twice');
  await becomes(() => messages.filter((message) => /second copy/.test(message)).length, 1);
});

test('data-bound-each asks for the list’s entry, and works once that comes', async (t) => {
  const { tab, messages } = await openLogged(t, '/late-list');
  await becomes(() => messages.length, 1);
  assert.match(messages[0], /^<p>: data-bound-each needs bound-elements\/list/);
  await tab.evaluate(() => import('/dist/components/list/index.js'));
  await becomes(() => tab.locator('p').allTextContents(), ['a', 'b']);
});

test('text that the parser adds to a bound element afterwards gives way to the model', async () => {
  const tab = await browser.newPage();
  await tab.goto(`${server.url}/slow`, { waitUntil: 'commit' });
  await becomes(() => tab.locator('p').textContent(), 'Model');
  sendRest();
  await tab.waitForLoadState();
  assert.equal(await tab.locator('p').textContent(), 'Model');
  await tab.close();
});
