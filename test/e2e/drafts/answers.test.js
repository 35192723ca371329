// What the page that a submit leads to says of it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { site } from '../../support/site.js';
import {
  form,
  page,
  playedServer,
  reaches,
  ready,
  reload,
  script,
  storedText,
  visit,
} from './pages.js';

const { pages, play } = playedServer();
const visitor = site(pages);

const SIGNS = 'saved=".ok" failed=".bad"';
const [OK, BAD] = ['<p class="ok">Saved</p>', '<p class="bad">Too short</p>'];
const [GONE, BACK, OFFERED] = [['title='], ['title=Kestrel'], ['title=', 'Kestrel']];
const DONE = { location: '/app/done' };

const post = ({ signs = SIGNS, title = '', attributes, head, more = '' } = {}) =>
  page(
    `<bound-draft ${signs}>${form(`<input name="title" value="${title}" autocomplete="off">`, attributes)}</bound-draft>${more}`,
    head,
  );

async function submit(t, routes) {
  const app = play({ 'GET form': post(), 'POST send': DONE, ...routes });
  const tab = await (await visitor(t)).open('/app/form');
  await tab.fill('input', 'Kestrel');
  const send = () => Promise.all([tab.waitForEvent('load'), tab.click('#send')]);
  return { app, tab, send };
}

const HTMX = { 2: script('htmx-2/dist/htmx.js'), 4: script('htmx.org/dist/htmx.js') };
const byHeader = (version, to, signs, markup) => ({
  'GET form': post({
    signs,
    head: HTMX[version],
    attributes: 'hx-post="/app/send" hx-swap="none"',
  }),
  'POST send': { headers: { 'hx-redirect': `/app/${to}` } },
  [`GET ${to}`]: markup,
});

for (const [what, routes, state] of [
  ['a redirect to a page that says saved', { 'GET done': page(OK) }, GONE],
  ['a plain answer that says saved', { 'POST send': page(OK) }, GONE],
  ['a redirect to a page that says nothing', { 'GET done': page('Welcome') }, OFFERED],
  ['a page that says both', { 'GET done': page(OK + BAD) }, BACK],
  ['a 500 that says saved', { 'POST send': { status: 500, body: page(OK) } }, BACK],
  [
    'a message that a style sheet hides',
    { 'GET done': page(OK, '<link rel="stylesheet" href="data:text/css,.ok{display:none}">') },
    OFFERED,
  ],
  [
    'a script that goes on to a page that says saved',
    {
      'GET form': post({
        attributes: `onsubmit="event.preventDefault(); setTimeout(() => (location = '/app/done'), 50)"`,
      }),
      'GET done': page(OK),
    },
    GONE,
  ],
  ...[2, 4].flatMap((version) => [
    [
      `htmx ${version}'s header leads to a page that says saved`,
      byHeader(version, 'done', SIGNS, page(OK)),
      GONE,
    ],
    [
      `htmx ${version}'s header leads to /login`,
      byHeader(version, 'login', '', 'Who are you?'),
      OFFERED,
    ],
    [
      `htmx ${version}'s header leads to a password field`,
      byHeader(version, 'other', '', page('<input type="password">')),
      OFFERED,
    ],
  ]),
]) {
  test(`after ${what}, a new visit has ${state.join(', ')}`, async (t) => {
    const { tab, send } = await submit(t, routes);
    await send();
    await tab.goto('/blank');
    await visit(tab, '/app/form');
    await reaches(tab, ...state);
  });
}

test('a message that a script draws later counts, and Back then has no notice', async (t) => {
  const { tab, send } = await submit(t, { 'GET done': page('Wait') });
  await send();
  await tab.evaluate((html) => void (document.body.innerHTML = html), OK);
  assert.doesNotMatch(await storedText(tab), /Kestrel/);
  await tab.goBack();
  await ready(tab);
  await reaches(tab, ...GONE);
});

test('a redirect back to the empty form with an error brings the text back', async (t) => {
  const { app, tab, send } = await submit(t, { 'POST send': { location: '/app/form' } });
  app.routes['GET form'] = post({ more: BAD });
  await send();
  await reaches(tab, ...BACK);
});

for (const [later, title, stays] of [
  ['has lost', '', true],
  ['has', 'Kestrel', false],
]) {
  test(`a redirect that shows the text again proves nothing, until a reload shows that the server ${later} it`, async (t) => {
    const { app, tab, send } = await submit(t, {
      'GET form': post({ signs: '' }),
      'POST send': { location: '/app/form' },
    });
    app.routes['GET form'] = post({ signs: '', title: 'Kestrel' });
    await send();
    await ready(tab);
    assert.equal(await tab.locator('[part=notice]').count(), 0);
    app.routes['GET form'] = post({ signs: '', title });
    await reload(tab);
    await reaches(tab, ...BACK);
    assert.equal(/Kestrel/.test(await storedText(tab)), stays);
  });
}

test('what a widget makes of the text that the answer shows again is no conflict', async (t) => {
  // Like a pair of list boxes, it takes the highlight off when it starts, and puts it on to submit.
  const again =
    page(`<bound-draft>${form('<input name="title"><select name="ports" multiple><option selected>Cork</select>')}</bound-draft>
    <script>const { ports } = document.forms[0];
    onload = () => ports.replaceChildren(new Option('Cork')); onsubmit = () => void (ports[0].selected = true)</script>`);
  const { tab, send } = await submit(t, {
    'GET form': again,
    'POST send': again.replace('"title"', '$& value="Kestrel"'),
  });
  await send();
  await ready(tab);
  await reaches(tab, ...BACK);
});

test('of several forms with one action, only the one that was sent goes on with its draft', async (t) => {
  const two = (title) =>
    page(
      `<bound-draft forms="form"></bound-draft>${['', title].map((value) => form(`<input name="title" value="${value}">`)).join('')}`,
    );
  play({ 'GET form': two(''), 'POST send': ({ title }) => two(title) });
  const tab = await (await visitor(t)).open('/app/form');
  await tab.fill('input >> nth=1', 'Kestrel');
  await Promise.all([tab.waitForEvent('load'), tab.click('#send >> nth=1')]);
  await ready(tab);
  assert.deepEqual(
    [await tab.inputValue('input >> nth=0'), await tab.locator('[part=notice]').count()],
    ['', 0],
  );
});
