import assert from 'node:assert/strict';
import { roundsIn, testInEngines } from '../../support/engines.js';
import { draft, page, playedServer, reaches, ready, reload, stateOf, visit } from './pages.js';

const { pages, play } = playedServer();
const test = testInEngines(pages);

// With autocomplete off, the browser restores nothing itself.
const post = (title = '') =>
  page(draft(`<input name="title" value="${title}" autocomplete="off">`));

const ways = {
  'a reload': async (tab) => (await tab.reload(), tab),
  'closing the tab': async (tab, open) => (await tab.close(), open('/app/form')),
  Back: async (tab) => (await tab.goto('/blank'), await tab.back(), tab),
};

for (const [way, leaveAndReturn] of Object.entries(ways)) {
  test(`the last keystroke survives ${way}, time after time`, async ({ engine, open, logs }) => {
    play({ 'GET form': post() });
    let tab = await open('/app/form');
    let typed = '';
    for (const key of 'abcdefghijklmnopqrst'.slice(0, roundsIn(engine))) {
      await tab.focus('input');
      await tab.press('End', key);
      typed += key;
      tab = await leaveAndReturn(tab, open);
      await ready(tab);
      assert.deepEqual(await stateOf(tab), [`title=${typed}`]);
    }
    assert.deepEqual(logs, []);
  });
}

test('each tab has its own draft, and a new tab takes the newest that is free', async ({
  open,
}) => {
  play({ 'GET form': post() });
  const tabs = [];
  for (const title of ['one', 'two', 'three']) {
    const tab = await open('/app/form');
    await ready(tab);
    assert.deepEqual(await stateOf(tab), ['title=']);
    await tab.type('input', title);
    tabs.push(tab);
  }
  await reload(tabs[0]);
  assert.deepEqual(await stateOf(tabs[0]), ['title=one']);
  for (const tab of tabs.slice(0, 2)) {
    await tab.goto('/blank');
    await tab.close();
  }
  const tab = await open('/app/form');
  await reaches(tab, 'title=two', 'one');
  await tab.click({ text: 'Apply' });
  await reload(tab);
  assert.deepEqual([await stateOf(tab), await stateOf(tabs[2])], [['title=one'], ['title=three']]);
});

for (const backForwardCache of [false, true]) {
  const cache = backForwardCache ? 'with' : 'without';
  test(
    `after a redirect, the draft is pending only on Back, ${cache} the cache`,
    { backForwardCache },
    async ({ open }) => {
      play({
        'GET form': page(draft('<input name="title">')),
        'POST send': { location: '/app/done' },
        'GET done': page('Thanks'),
      });
      let tab, address;
      let tries = 0;
      // A busy browser may decline to cache a page. Each address has a draft of its own.
      do {
        assert.ok(tries < 3, `Back never worked ${cache} the cache.`);
        tab = await open((address = `/app/form?try=${tries++}`));
        await tab.type('input', 'sent');
        await tab.evaluate(() => (window.cached = true));
        await tab.navigates(() => tab.click('#send'));
        await tab.back();
      } while ((await tab.evaluate(() => !!window.cached)) !== backForwardCache);
      await tab.shows('not restored');
      assert.equal((await stateOf(tab))[1], 'sent');
      await tab.goto('/blank');
      await visit(tab, address);
      assert.deepEqual(await stateOf(tab), ['title=']);
    },
  );
}

test('the answer counts though the form’s page writes its draft after it, as in Firefox', async ({
  open,
}) => {
  play({ 'GET form': post(), 'POST send': { location: '/app/done' }, 'GET done': page('Thanks') });
  const tab = await open('/app/form');
  await tab.type('input', 'mine');
  await tab.navigates(() => tab.click('#send'));
  await tab.evaluate(() => {
    for (const [key, text] of Object.entries(localStorage)) {
      if (!text.includes('"edits"')) continue;
      const record = JSON.parse(text);
      record.edits[0].fate = 'unknown';
      localStorage.setItem(key, JSON.stringify({ ...record, written: record.written + 1 }));
    }
  });
  await tab.back();
  await reaches(tab, 'title=', 'mine');
});

test('the server’s newer value stays, though the browser would fill the old text in', async ({
  open,
}) => {
  const filled = (title) => page(draft(`<input name="title" value="${title}">`));
  const app = play({ 'GET form': filled('Old') });
  const tab = await open('/app/form');
  await tab.fill('input', 'Mine');
  await reload(tab);
  await tab.shows('Restored your draft');
  app.routes['GET form'] = filled('Theirs');
  await reload(tab);
  await reaches(tab, 'title=Theirs', 'Mine');
});

test('form.submit() counts as a submit, though it has no event, and a look at the data does not', async ({
  open,
}) => {
  play({ 'GET form': post(), 'POST send': { location: '/app/done' }, 'GET done': page('Thanks') });
  const tab = await open('/app/form');
  await tab.type('input', 'sent');
  await stateOf(tab);
  await tab.press('End');
  await tab.goto('/blank');
  await visit(tab, '/app/form');
  assert.deepEqual(await stateOf(tab), ['title=sent']);
  await tab.click('input');
  await tab.navigates(() => tab.evaluate(() => void setTimeout(() => document.forms[0].submit())));
  await visit(tab, '/app/form');
  assert.deepEqual(await stateOf(tab), ['title=']);
});
