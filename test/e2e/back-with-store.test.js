import assert from 'node:assert/strict';
import { testInEngines } from '../support/engines.js';
import { eventually } from '../support/eventually.js';
import { dataOf, htmlPage, ready } from '../support/form-page.js';

const pair = (attributes = '') => `<label>Native <input name="a" ${attributes}></label>
  <bound-text-field name="b" label="Field" ${attributes}></bound-text-field>`;
const stored = (controls, form = '') =>
  `<bound-form store="indexeddb:it"><form ${form}>${controls}</form></bound-form>`;

const lazy = `<!doctype html><html lang="en"><title>Test</title>${stored('<label>Native <input name="a"></label>')}
  <script>addEventListener('load', () => setTimeout(() => import('/dist/bound-elements.js'), 100));</script>`;

const slow = `<!doctype html><html lang="en"><title>Test</title><script src="/dist/bound-elements.iife.js"></script>
  <bound-form><form>${pair()}</form></bound-form><script>
  const store = BoundElements.indexedDbStore('it');
  document.querySelector('bound-form').store = {
    load: (report) => new Promise((resolve) => setTimeout(resolve, 400)).then(() => store.load(report)),
    save: (changes) => store.save(changes),
  };</script>`;

const posting = (action) =>
  htmlPage(`<bound-form store="indexeddb:it" clear-on-submit>
  <form method="post" action="${action}">${pair('autocomplete="off"')}<button>Send</button></form></bound-form>`);

const test = testInEngines({
  '/unload': htmlPage(`${stored(pair())}<script>addEventListener('unload', () => {});</script>`),
  '/lazy': lazy,
  '/slow': slow,
  '/off': htmlPage(stored(pair('autocomplete="off"'))),
  '/form-off': htmlPage(stored(pair(), 'autocomplete="off"')),
  '/passwords': htmlPage(stored(pair('type="password"'))),
  '/plain-password': htmlPage(`<form>${pair('type="password"')}</form>`),
  '/failing': posting('/500'),
  '/working': posting('/303'),
  '/failing-aloud': posting('/500-with-library'),
  '/signed-out': posting('/302'),
  '/500-with-library': (_, response) =>
    response.writeHead(500, { 'content-type': 'text/html' }).end(htmlPage('Sorry')),
  '/302': (_, response) => response.writeHead(302, { location: '/login' }).end(),
  '/login': htmlPage('Sign in'),
  '/thanked': posting('/to-thanks'),
  '/to-thanks': (_, response) => response.writeHead(303, { location: '/thanks' }).end(),
  '/thanks': htmlPage('Thank you'),
  '/500': (_, response) => response.writeHead(500, { 'content-type': 'text/html' }).end('Sorry'),
  '/303': (_, response) => response.writeHead(303, { location: '/blank' }).end(),
});

const LABELS = ['Native', 'Field'];
const shown = (tab, labels = LABELS) => Promise.all(labels.map((label) => tab.value({ label })));

async function fill(tab, text, labels = LABELS) {
  await tab.evaluate(() => customElements.whenDefined('bound-form').then(() => {}));
  await ready(tab);
  for (const label of labels) await tab.fill({ label }, text);
  await tab.evaluate(() => document.querySelector('bound-form')?.flush());
}

/** Goes back, and waits for what the browser does to controls after that, which nothing announces. */
async function back(tab) {
  await tab.back();
  await tab.evaluate(() => customElements.whenDefined('bound-form').then(() => {}));
  await ready(tab);
  await tab.evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)));
}

for (const [page, labels] of [
  ['/unload', LABELS],
  ['/slow', LABELS],
  ['/lazy', ['Native']],
]) {
  test(`text that Back refills on ${page} gives way to a newer draft`, async ({ open }) => {
    const tab = await open(page);
    await fill(tab, 'old', labels);
    await tab.goto('/blank');
    const other = await open(page);
    await fill(other, 'newer', labels);
    await back(tab);
    const newer = labels.map(() => 'newer');
    assert.deepEqual([await shown(tab, labels), await shown(other, labels)], [newer, newer]);
  });
}

for (const page of ['/off', '/form-off']) {
  test(
    `Back from the cache keeps the text on ${page}`,
    { backForwardCache: true },
    async ({ open }) => {
      const tab = await open(page);
      await fill(tab, 'kept');
      await tab.goto('/blank');
      await back(tab);
      assert.deepEqual(await shown(tab), ['kept', 'kept']);
      await tab.reload();
      await ready(tab);
      assert.deepEqual(await dataOf(tab), { a: 'kept', b: 'kept' });
    },
  );
}

for (const page of ['/passwords', '/plain-password']) {
  test(
    `after Back from the cache, ${page} submits what it shows`,
    { backForwardCache: true },
    async ({ open }) => {
      const tab = await open(page);
      await fill(tab, 'hush');
      await tab.goto('/blank');
      await back(tab);
      const sent = await tab.evaluate(() => [...new FormData(document.forms[0]).values()]);
      assert.deepEqual(sent, await shown(tab));
      if (page === '/passwords') assert.deepEqual(Object.values(await dataOf(tab)), sent);
    },
  );
}

for (const backForwardCache of [false, true]) {
  const how = backForwardCache ? 'with' : 'without';

  test(
    `clear-on-submit: Back after a 500, ${how} the cache, has the text and stores it again`,
    { backForwardCache },
    async ({ open }) => {
      const tab = await open('/failing');
      await fill(tab, 'sent');
      await tab.navigates(() => tab.click('button'));
      await back(tab);
      assert.deepEqual(await shown(tab), ['sent', 'sent']);
      const other = await open('/failing');
      await eventually(async () => assert.deepEqual(await shown(other), ['sent', 'sent']));
    },
  );

  test(
    `clear-on-submit: the next visit after a submit, ${how} the cache, starts empty`,
    { backForwardCache },
    async ({ open }) => {
      const tab = await open('/working');
      await fill(tab, 'sent');
      await tab.navigates(() => tab.click('button'));
      await tab.goto('/working');
      await ready(tab);
      assert.deepEqual(
        [await dataOf(tab), await tab.evaluate(() => sessionStorage.length)],
        [{ a: '', b: '' }, 0],
      );
    },
  );
}

for (const [page, answer, text] of [
  ['/failing-aloud', 'a 500', 'sent'],
  ['/signed-out', 'a sign-in page', 'sent'],
  ['/thanked', 'a page of thanks', ''],
]) {
  test(`clear-on-submit: a new visit after ${answer} has ${text ? 'the' : 'no'} text`, async ({
    open,
  }) => {
    const tab = await open(page);
    await fill(tab, 'sent');
    await tab.navigates(() => tab.click('button'));
    const hasStatus = await tab.evaluate(
      () => !!performance.getEntriesByType('navigation')[0].responseStatus,
    );
    await tab.goto(page);
    await ready(tab);
    // Safari does not tell a page that it is an error.
    const expected = answer === 'a 500' && !hasStatus ? '' : text;
    assert.deepEqual(await shown(tab), [expected, expected]);
  });
}
