import assert from 'node:assert/strict';
import { test } from 'node:test';
import { site } from '../../support/site.js';
import { draft, LIBRARY, page, playedServer, ready, reload, script, stateOf } from './pages.js';

const { pages, play } = playedServer();
let stream;
const visitor = site({ ...pages, '/stream': (...exchange) => stream(...exchange) });

test('each value is set once the parser has passed its control, and the events wait for the scripts', async (t) => {
  const look = (name) => `<script>seen.push(document.forms[0].${name}.value)</script>`;
  const controls = `<script>window.seen = []</script><input name="a">${look('a')}
    <textarea name="b">old</textarea>${look('b')}<select name="c"><option>x<option>y</select>${look('c')}`;
  const listen = `<script type="module">
    for (const type of ['input', 'change']) addEventListener(type, ({ target }) => seen.push(type + ' ' + target.name));
  </script>`;
  play({ 'GET form': page(draft(controls) + listen) });
  const tab = await (await visitor(t)).open('/app/form');
  await tab.selectOption('select', 'y');
  await tab.fill('textarea', 'new');
  await tab.fill('input', 'text');
  await reload(tab);
  const events = ['a', 'b', 'c'].flatMap((name) => [`input ${name}`, `change ${name}`]);
  assert.deepEqual(await tab.evaluate(() => window.seen), ['text', 'new', 'y', ...events]);
});

const POLICY = {
  'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
};
const MODULE = '<script type="module" src="/dist/bound-elements.js"></script>';
const CLASSIC = '<script src="/dist/bound-elements.iife.js"></script>';
const BOUND = `<bound-status-bar for="draft"></bound-status-bar><bound-draft id="draft"><bound-form><form>
  <bound-text-field name="title" label="Title"></bound-text-field></form></bound-form></bound-draft>`;

for (const [what, scripts, body] of [
  ['alone', LIBRARY, draft('<input name="title" aria-label="Title">')],
  ['before the module of everything', LIBRARY + MODULE, BOUND],
  ['after the classic script of everything, and twice', CLASSIC + LIBRARY + LIBRARY, BOUND],
]) {
  test(`bound-draft.js works under a strict policy ${what}`, async (t) => {
    play({ 'GET form': { body: page(body).replace(LIBRARY, scripts), headers: POLICY } });
    const { context, open } = await visitor(t);
    const logs = [];
    context.on('console', (message) => logs.push(message.text()));
    context.on('weberror', (error) => logs.push(error.error().message));
    const tab = await open('/app/form');
    await tab.getByLabel('Title').fill('Kestrel');
    if (body === BOUND) await tab.getByText('Draft kept', { exact: true }).waitFor();
    await reload(tab);
    await tab.evaluate(() =>
      window.BoundDraft.defineMessages('en', { draftDiscard: 'Drop', draftKept: 'Held' }),
    );
    await tab.getByRole('button', { name: 'Drop' }).waitFor();
    if (body === BOUND) await tab.getByText('Held').waitFor();
    assert.equal(await tab.evaluate(() => window.draft instanceof window.BoundDraft), true);
    assert.deepEqual([await stateOf(tab), logs], [['title=Kestrel'], []]);
  });
}

const post = (title, size, more) =>
  page(
    `<main><h1>Post</h1>${draft(`<label>Author <input name="author"></label><label>Title <input name="title" value="${title}"></label>
      <label>Size <select name="size"><option>Small<option ${size}>Medium<option>Large</select></label>${more}`)}</main>`,
    `<meta name="color-scheme" content="light dark"><style>body{background:Canvas} label{display:block;margin:1em 0}</style>${script('axe-core/axe.min.js')}`,
  );

for (const [name, options] of Object.entries({
  light: {},
  dark: { colorScheme: 'dark' },
  'forced colours': { forcedColors: 'active' },
  '360 px': { viewport: { width: 360, height: 700 } },
})) {
  test(`axe finds nothing in the notice, and nothing overflows: ${name}`, async (t) => {
    const app = play({
      'GET form': post('Old', '', '<label>Text <textarea name="body"></textarea></label>'),
    });
    const tab = await (await visitor(t, options)).open('/app/form');
    await tab.fill('[name=author]', 'Ada');
    await tab.fill('[name=title]', 'x'.repeat(90));
    await tab.selectOption('select', 'Large');
    await tab.fill('textarea', 'A line of the text.\n'.repeat(30));
    await tab.evaluate(() => {
      const key = Object.keys(localStorage).find((each) => each.endsWith('"]'));
      localStorage.setItem(key.replace(/"]$/, 'x"]'), 'damaged');
    });
    app.routes['GET form'] = post('Theirs', 'selected', '');
    await tab.reload();
    await ready(tab);
    for (const part of ['error', 'restored', 'pending'])
      await tab.locator(`[part=${part}]`).waitFor();
    const violations = await tab.evaluate(async () =>
      (await window.axe.run()).violations.flatMap(({ id, nodes }) =>
        nodes.map(({ target }) => `${id} ${target}`),
      ),
    );
    assert.deepEqual(violations, []);
    assert.ok(await tab.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  });
}

test('a form that arrives in pieces gets each value only when its control is whole', async (t) => {
  const pieces = page(
    draft(`<textarea name="a">one|two</textarea><select name="b"><option>x|<option selected>y</select>
      <input type="radio" name="c" value="1">|<input type="radio" name="c" value="2" checked>`),
  ).split('|');
  let next;
  stream = async (request, response) => {
    response.writeHead(200, { 'content-type': 'text/html' });
    for (const piece of pieces.slice(0, -1))
      await new Promise((resolve) => ((next = resolve), response.write(piece)));
    response.end(pieces.at(-1));
  };
  const tab = await (await visitor(t)).open('/blank');
  async function load() {
    await tab.goto('/stream', { waitUntil: 'commit' });
    for (const selector of ['textarea', 'option', '[type=radio]']) {
      await tab.waitForSelector(selector, { state: 'attached' });
      next();
    }
    await ready(tab);
  }
  await load();
  await tab.fill('textarea', 'mine');
  await tab.selectOption('select', 'x');
  await tab.check('[value="1"]');
  await load();
  assert.deepEqual(await stateOf(tab), ['a=mine&b=x&c=1']);
});

test('an edit in a new row leaves a control whose id is parsed later', async (t) => {
  let finish;
  const serve = (id) => {
    const [start, end] = page(draft(`<input name="r[0][qty]" value="1"><i></i>|${id}`)).split('|');
    stream = (request, response) => {
      response.writeHead(200, { 'content-type': 'text/html' }).write(start);
      finish = () => response.end(end);
    };
  };
  const tab = await (await visitor(t)).open('/blank');
  async function load(id) {
    serve(id);
    await tab.goto('/stream', { waitUntil: 'commit' });
    await tab.waitForSelector('i', { state: 'attached' });
    const early = await tab.inputValue('input');
    // With nothing after it, the id's mutation is reported when the parser has finished.
    finish();
    await ready(tab);
    return early;
  }
  await load('');
  await tab.fill('input', '5');
  assert.equal(await load('<input type="hidden" name="r[0][id]" value="11">'), '5');
  assert.deepEqual(await stateOf(tab), ['r[0][qty]=1&r[0][id]=11', '5']);
});

for (const leave of ['this.form.submit()', 'location.reload()']) {
  test(`a listener that calls ${leave} on a restored value does so only once`, async (t) => {
    const markup = page(
      draft(`<input name="a" onchange="event.isTrusted || ${leave}">`, 'method="post"'),
    );
    let loads = 0;
    const count = () => (loads++, markup);
    play({ 'GET form': count, 'POST form': count });
    const tab = await (await visitor(t)).open('/app/form');
    await tab.fill('input', 'x');
    await tab.reload();
    await tab.getByText('not restored').waitFor();
    assert.deepEqual([await stateOf(tab), loads], [['a=', 'x'], 3]);
  });
}
