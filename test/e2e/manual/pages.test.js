import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { serveDemo } from '../../../demo/sync/server.js';
import { root } from '../../../scripts/lib/project.js';
import { shows } from '../../support/playground.js';
import { becomes } from '../../support/visit.js';
import { read } from './blocks.js';
import {
  bare,
  bundled,
  holds,
  LIBRARY,
  MODULE,
  press,
  reload,
  type,
  useExamples,
} from './examples.js';

const example = useExamples();

for (const heading of ['', '#Getters', '#Objects that know nothing of us', '#Undo and redo']) {
  example(`models.md${heading}`, 'in Node, it logs what its comments say', ({ code }) => {
    const said = [...code.matchAll(/\/\/ Logs (.*)\./g)].map(([, line]) => `${line}\n`);
    const command = ['--input-type=module', '--eval', code];
    assert.notDeepEqual(said, []);
    assert.equal(String(execFileSync(process.execPath, command, { cwd: root })), said.join(''));
  });
}

example('models.md#Paths', 'each mistake throws the error that the page names', async () => {
  const { setPath } = await import('bound-elements/models');
  const user = { friends: [] };
  setPath(user, 'friends[0]', 'Ada');
  assert.deepEqual(user.friends, ['Ada']);
  assert.throws(() => setPath(user, 'friends[2]', 'Grace'), RangeError);
  for (const path of ['a..b', '__proto__.a', 'a'.repeat(1001), `${'a.'.repeat(64)}a`])
    assert.throws(() => setPath(user, path, 1), SyntaxError);
});

example('binding.md', 'the counter counts, with bound-core.js alone', async ({ code, open }) => {
  const tab = await open(code.replace('bound-elements.js', 'bound-core.js'));
  await shows(tab, 'Count: 0');
  assert.ok(await tab.getByText('Reset').isDisabled());
  assert.ok(await tab.getByText('That is three.').isHidden());
  for (let count = 0; count < 3; count++) await press(tab, 'Add one');
  await shows(tab, 'Count: 3');
  await shows(tab, 'That is three.');
  await press(tab, 'Reset');
  await shows(tab, 'Count: 0');
});

example('binding.md#Text', 'each format shows as the table says', async ({ open }) => {
  const rows = [...read('docs/binding.md').matchAll(/^\| `(\S+)` +\| `(\S+)` +\| (.*?) +\|$/gm)];
  const cells = rows.map(
    ([, format, value]) => `<bound-scope><script type="application/json">{ "it": ${value} }</script>
      <p data-bound-text="it" data-bound-format="${format}"></p></bound-scope>`,
  );
  const tab = await open(LIBRARY + cells.join(''));
  const shown = async () =>
    (await tab.locator('p').allTextContents()).map((text) => text.replace(/\s/g, ' '));
  assert.ok(rows.length > 0);
  await becomes(
    shown,
    rows.map((row) => row[3]),
  );
});

example('binding.md#Scopes', 'the inner scope narrows the JSON', async ({ code, open }) => {
  await shows(await open(LIBRARY + code), 'Ada has €12.50');
});

example("binding.md#Other people's HTML", 'the comment reads nothing', async ({ code, open }) => {
  const tab = await open(LIBRARY + code);
  await shows(tab, 'Signed in as ada@example.com');
  assert.equal(await tab.locator('article').textContent(), 'A comment: nice post');
});

example('lists.md', 'rows are added, focused, removed and kept', async ({ open }) => {
  const tab = await open();
  for (const name of ['Tea', 'Milk']) {
    await press(tab, 'Add');
    await tab.keyboard.type(name);
  }
  await press(tab, 'Remove');
  await reload(tab);
  await holds(tab.locator('input'), 'Milk', '1');
});

example('lists.md#A filtered list', 'a match edits the real task', async ({ open }) => {
  const tab = await open();
  const tasks = tab.getByLabel('Task');
  await type(tab, 'Search', 'basil');
  await holds(tasks, 'Water the basil');
  await tasks.press('ControlOrMeta+a');
  await tab.keyboard.type('Water the mint');
  await holds(tasks, 'Water the mint');
  await tab.getByLabel('Search').focus();
  await shows(tab, 'Nothing to do.');
  await reload(tab);
  await holds(tasks, 'Buy tea', 'Water the mint');
  await tab.getByLabel('Done').first().click();
  await holds(tasks, 'Water the mint');
});

example('stores.md', 'each reload counts one more', async ({ code, open, logged }) => {
  const tab = await open(MODULE, { '/main.js': await bundled(code) });
  await logged('1');
  await tab.reload();
  await logged('1', '2');
});

example('stores.md', 'one object in two places is two after a reload', async (given) => {
  const tab = await given.open(`<script type="module">
    import { observable, persist } from './bound-elements.js';
    const app = observable({ people: [], selected: null });
    await persist(app, 'local:app').ready;
    if (!app.selected) app.people.push((app.selected = { name: 'Ada' }));
    console.log(app.selected.name, app.people[0].name, app.selected === app.people[0]);
  </script>`);
  await given.logged('Ada Ada true');
  await tab.reload();
  await given.logged('Ada Ada true', 'Ada Ada false');
});

example('sync.md', 'two devices edit one form', async ({ code, context, t }) => {
  const main = code.replace("'wss://sync.example.com'", '`ws://${location.host}`');
  const files = {
    '/index.html': bare(
      `<bound-form><label>City <input name="city"></label></bound-form>${MODULE}`,
    ),
    '/main.js': await bundled(main),
    '/favicon.ico': '',
  };
  const server = await serveDemo(new Map(Object.entries(files)));
  const other = await context.browser().newContext();
  t.after(() => other.close().then(server.close));
  const [here, there] = [await context.newPage(), await other.newPage()];
  for (const tab of [here, there]) await tab.goto(server.url);
  await type(here, 'City', 'Oslo');
  await holds(there.getByLabel('City'), 'Oslo');
});

example('status-bar.md', 'the message covers the normal item, then goes', async (given) => {
  await given.context.clock.install({ time: 0 });
  const tab = await given.open();
  await tab.clock.pauseAt(3_600_000);
  await tab.getByText('Copy', { exact: true }).focus();
  await shows(tab, 'Copies the link');
  await tab.keyboard.press('Enter');
  await shows(tab, 'Copied');
  assert.ok(await tab.getByText('Line 12').isVisible());
  await tab.clock.runFor(2000);
  await becomes(() => tab.locator('bound-status-bar').evaluate(({ message }) => message), '');
});

example('translation.md', 'the number and the bar are German', async ({ open }) => {
  const tab = await open();
  await type(tab, 'Betrag', '1,5');
  await shows(tab, 'Gespeichert');
  assert.equal(await tab.locator('bound-form').evaluate(({ data }) => data.betrag), 1.5);
});

example('translation.md#Your own words', 'the bar is Dutch', async ({ open }) => {
  const tab = await open();
  await type(tab, 'Notitie', 'Thee');
  await shows(tab, 'Opgeslagen');
});

example('elements.md', 'the attribute and the property both count', async ({ open, logged }) => {
  const tab = await open();
  for (const text of ['0', '14', '15']) {
    await tab.getByLabel('Nights').fill(text);
    await tab.getByLabel('Nights').blur();
  }
  await logged('0 false', '14 true', '15 false');
});

example('format.md', 'the entries load as that data', async ({ code, open }) => {
  const entries = [...code.matchAll(/^(\S+) +(.*)$/gm)].map(([, ...entry]) => entry);
  const tab = await open(LIBRARY);
  const data = await tab.evaluate(async (given) => {
    Object.assign(localStorage, Object.fromEntries(given));
    const { localStore } = await import('/bound-elements.js');
    return localStore('profile').load(console.error);
  }, entries);
  assert.deepEqual(data, { address: { city: 'London' }, items: [{ name: 'Tea' }] });
});

example('draft-format.md', 'the record restores its title', async ({ code, open, context }) => {
  const [key, record] = code.split('\n\n');
  await context.clock.setFixedTime(JSON.parse(record).written);
  const seed = `<script>localStorage.setItem(...${JSON.stringify([key, record])})</script>`;
  const tab = await open(`${seed}<script src="bound-draft.js"></script>
    <bound-draft name="post-7" user="42"><form><input name="title" value="Birds"></form></bound-draft>`);
  await holds(tab.locator('input'), 'Kestrels');
});

example('frameworks.md', 'the React greeting follows, and is kept', async ({ code, open }) => {
  const main = `import { createRoot } from 'react-dom/client';
    ${code}
    createRoot(document.querySelector('main')).render(<Profile />);`;
  const tab = await open(`<main></main>${MODULE}`, { '/main.js': await bundled(main) });
  await type(tab, 'Name', 'Ada');
  await shows(tab, 'Hello, Ada');
  await reload(tab);
  await shows(tab, 'Hello, Ada');
});

example('theming.md', 'both inputs look alike, and the button is teal', async ({ open }) => {
  const tab = await open();
  const lookOf = (target) =>
    target.evaluate((element) => {
      const { backgroundColor, border, borderRadius, font } = getComputedStyle(element);
      const radius = Math.round(parseFloat(borderRadius));
      return { backgroundColor, border, radius, font, height: element.offsetHeight };
    });
  assert.deepEqual(await lookOf(tab.getByLabel('Town')), await lookOf(tab.getByLabel('Name')));
  assert.equal((await lookOf(tab.getByText('Send'))).backgroundColor, 'rgb(0, 128, 128)');
});
