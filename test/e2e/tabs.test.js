import assert from 'node:assert/strict';
import { roundsIn, testInEngines } from '../support/engines.js';
import { eventually } from '../support/eventually.js';
import { dataOf, htmlPage, ready } from '../support/form-page.js';

const KINDS = ['local', 'indexeddb'];

const form = (kind, attributes = '') =>
  htmlPage(`<bound-form store="${kind}:test" ${attributes}>
  <script type="application/json">{"rows":[{"n":"a"},{"n":"b"},{"n":"c"}]}</script>
  <form><bound-text-field name="deep.er.one" label="One"></bound-text-field><label>Two <input name="deep.er.two"></label>
  <bound-list path="rows"><template><p><input name="n"><button data-bound-action="remove">x</button></p></template></bound-list></form></bound-form>`);

const migrating = `<script type="module">
  document.querySelector('bound-form').migrate = async (data) => {
    await fetch('/count-migration', { method: 'POST' });
    return { ...data, rows: [...data.rows, { n: 'migrated' }] };
  };</script>`;

let migrations;

const test = testInEngines({
  ...Object.fromEntries(
    KINDS.flatMap((kind) => [
      [`/${kind}`, form(kind)],
      [`/${kind}-2`, form(kind, 'version="2"') + migrating],
    ]),
  ),
  '/count-migration'(request, response) {
    migrations++;
    setTimeout(() => response.end(), 200);
  },
});

/** The same tab, once its form has loaded. */
const loaded = (tab) => ready(tab).then(() => tab);

/**
 * Has each tab run its edit at one moment, before it can have heard of the other's. Timers do it,
 * because WebKit's driver runs one script at a time.
 */
async function atOnce(...edits) {
  const schedule = (edit) => `(value, moment) => void (window.edited = new Promise((resolve) =>
    setTimeout(() => {
      const { data } = document.querySelector('bound-form');
      while (Date.now() < moment);
      (${edit})(data, value);
      resolve();
    }, moment - 80 - Date.now())))`;
  const moment = Date.now() + 400;
  await Promise.all(edits.map(([tab, edit, value]) => tab.evaluate(schedule(edit), value, moment)));
  await Promise.all(edits.map(([tab]) => tab.evaluate(() => window.edited)));
}

async function assertAllHold(tabs, pick, expected) {
  await eventually(async () =>
    assert.deepEqual(
      (await Promise.all(tabs.map(dataOf))).map(pick),
      tabs.map(() => expected),
    ),
  );
}

for (const kind of KINDS) {
  const ways = {
    'a reload': (tab) => tab.reload(),
    'leaving the page': (tab) => tab.goto('/blank').then(() => tab.goto(`/${kind}`)),
    'closing the tab': (tab) => tab.close(),
    'removing the form': (tab) =>
      tab.evaluate(() => document.querySelector('bound-form').remove()).then(() => tab.reload()),
  };
  for (const [way, interrupt] of Object.entries(ways)) {
    test(`${kind}: a keystroke survives ${way}, time after time`, async ({ engine, open }) => {
      await open('/blank');
      let tab = await open(`/${kind}`).then(loaded);
      for (let count = 1; count <= roundsIn(engine); count++) {
        await tab.type({ label: 'One' }, 'x');
        await interrupt(tab);
        if (tab.closed) tab = await open(`/${kind}`);
        await ready(tab);
        assert.equal(await tab.value({ label: 'One' }), 'x'.repeat(count));
      }
    });
  }

  test(`${kind}: a change made while the page unloads survives, time after time`, async ({
    engine,
    open,
  }) => {
    const tab = await open(`/${kind}`).then(loaded);
    for (let count = 1; count <= roundsIn(engine); count++) {
      await tab.evaluate(() =>
        addEventListener(
          'pagehide',
          () => (document.querySelector('bound-form').data.deep.er.one += 'x'),
        ),
      );
      await tab.reload();
      await ready(tab);
      assert.equal((await dataOf(tab)).deep.er.one.length, count);
    }
  });

  test(`${kind}: two tabs that change different fields at once both survive, and on one field converge`, async ({
    engine,
    open,
  }) => {
    const tabs = [await open(`/${kind}`).then(loaded), await open(`/${kind}`).then(loaded)];
    for (let round = 0; round < roundsIn(engine) / 2; round++) {
      const [one, two] = [`one${round}`, `two${round}`];
      await atOnce(
        [tabs[0], (data, text) => (data.deep.er.one = text), one],
        [tabs[1], (data, text) => (data.deep.er.two = text), two],
      );
      await assertAllHold(tabs, (data) => data.deep.er, { one, two });
      await atOnce(
        ...tabs.map((tab, at) => [
          tab,
          (data, text) => (data.deep.er.one = text),
          `${at} ${round}`,
        ]),
      );
      await eventually(async () => assert.deepEqual(await dataOf(tabs[0]), await dataOf(tabs[1])));
    }
    await assertAllHold(
      [...tabs, await open(`/${kind}`).then(loaded)],
      (data) => data,
      await dataOf(tabs[0]),
    );
  });

  test(`${kind}: an edit stays on its row while another tab removes the one before`, async ({
    open,
  }) => {
    const tabs = [await open(`/${kind}`).then(loaded), await open(`/${kind}`).then(loaded)];
    const names = (data) => data.rows.map(({ n }) => n);
    // First while the rows are only defaults, then once they are stored.
    for (const [text, expected] of [
      ['B', ['B', 'c']],
      ['C', ['C']],
    ]) {
      await atOnce(
        [tabs[0], (data) => data.rows.shift()],
        [tabs[1], (data, n) => (data.rows[1].n = n), text],
      );
      await assertAllHold(tabs, names, expected);
    }
    await assertAllHold([await open(`/${kind}`).then(loaded)], names, ['C']);
  });

  test(`${kind}: a change from elsewhere disturbs no typing, and is not saved back`, async ({
    open,
  }) => {
    const [other, tab] = [await open(`/${kind}`).then(loaded), await open(`/${kind}`).then(loaded)];
    await tab.focus({ css: '[name=n]', at: 1 });
    await tab.press('Home');
    await tab.evaluate(() => addEventListener('bound-save', () => (window.savedBack = true)));
    await other.fill({ label: 'Two' }, 'far');
    await other.click('button');
    await assertAllHold([tab], (data) => [data.deep.er.two, data.rows.length], ['far', 2]);
    assert.equal(await tab.evaluate(() => window.savedBack), undefined);
    await tab.press('1', '2');
    await assertAllHold([tab, other], (data) => data.rows[0].n, '12b');
  });

  test(`${kind}: two tabs migrate once`, async ({ open }) => {
    migrations = 0;
    const old = await open(`/${kind}`).then(loaded);
    await old.click('button');
    await old.close();
    const tabs = await Promise.all([
      open(`/${kind}-2`).then(loaded),
      open(`/${kind}-2`).then(loaded),
    ]);
    await assertAllHold(tabs, (data) => data.rows.map(({ n }) => n), ['b', 'c', 'migrated']);
    assert.equal(migrations, 1);
  });
}
