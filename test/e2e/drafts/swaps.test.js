import assert from 'node:assert/strict';
import { test } from 'node:test';
import { site } from '../../support/site.js';
import { draft, form, page, playedServer, reaches, ready, reload, script, visit } from './pages.js';

const { pages, play } = playedServer();
const visitor = site(pages);

const fields = ({ title = '', body = '' } = {}, more = '') =>
  `<input id="title" name="title" value="${title}"><textarea id="body" name="body">${body}</textarea>${more}`;
const EMPTY = 'title=&body=';
const TYPED = 'title=Kestrel&body=';
const ANSWERED = '<p id="answered">Answered</p>';
const SIGN_IN = `<input type="password">${ANSWERED}`;

async function start(t, routes) {
  const app = play(routes);
  const tab = await (await visitor(t)).open('/app/form');
  const errors = [];
  tab.on('pageerror', (error) => /fetch/i.test(error.message) || errors.push(error.message));
  t.after(() => assert.deepEqual(errors, []));
  await tab.click('#title');
  await tab.keyboard.type('Kestrel');
  /** Runs `action`, and waits for an event on the page. */
  const until = async (type, action) => {
    await tab.evaluate((type) => {
      window.heard = new Promise((resolve) => addEventListener(type, () => resolve(), true));
    }, type);
    await action();
    await tab.evaluate(() => window.heard);
  };
  const anew = async (...state) => {
    await tab.goto('/blank');
    await visit(tab, '/app/form');
    await reaches(tab, ...state);
  };
  return { app, tab, until, anew };
}

const TURBO = script('@hotwired/turbo/dist/turbo.es2017-umd.js');
const turbo = (body, head = '') =>
  page(
    `${body}<a id="away" href="/app/done">Away</a><a id="new" href="/app/form">New</a>`,
    TURBO + head,
  );
const turboRoutes = { 'GET form': turbo(draft(fields())), 'GET done': turbo(ANSWERED) };

test('Turbo: a draft survives a visit elsewhere, Back from the cache, and a reload after that', async (t) => {
  const { tab, until } = await start(t, turboRoutes);
  for (const comeBack of [() => tab.goBack(), () => tab.click('#new')]) {
    await until('turbo:load', () => tab.click('#away'));
    await until('turbo:load', comeBack);
    await reaches(tab, TYPED);
  }
  await reload(tab);
  await reaches(tab, TYPED);
});

test('Turbo: the text stays with its record, though the address changes before the form does', async (t) => {
  const { tab, until } = await start(t, { ...turboRoutes, 'GET done': turbo(draft(fields())) });
  await until('turbo:load', () => tab.click('#away'));
  await ready(tab);
  await reaches(tab, EMPTY);
  await until('turbo:load', () => tab.click('#new'));
  await reaches(tab, TYPED);
});

test('Turbo: what was sent is pending on Back, and not on a new visit', async (t) => {
  const { tab, until } = await start(t, { ...turboRoutes, 'POST send': { location: '/app/done' } });
  await until('turbo:load', () => tab.click('#send'));
  await until('turbo:load', () => tab.goBack());
  await tab.getByText('not restored').first().waitFor();
  await until('turbo:load', () => tab.click('#away'));
  await until('turbo:load', () => tab.click('#new'));
  await ready(tab);
  await reaches(tab, EMPTY);
});

for (const [what, answer, ...state] of [
  ['a 422', (sent) => ({ status: 422, body: turbo(draft(fields(sent))) }), TYPED],
  ['a 500', { status: 500, body: turbo('Sorry') }, TYPED],
  ['a broken connection', 'hang up', TYPED],
  ['a redirect to a sign-in page', { location: '/app/other' }, EMPTY, 'Kestrel'],
]) {
  test(`Turbo: the draft outlasts ${what}`, async (t) => {
    const { tab, until, anew } = await start(t, {
      ...turboRoutes,
      'POST send': answer,
      'GET other': turbo(SIGN_IN),
    });
    await until(answer === 'hang up' ? 'turbo:submit-end' : 'turbo:render', () =>
      tab.click('#send'),
    );
    await anew(...state);
  });
}

test('Turbo: a morph keeps the edits, shows newer values, and holds back an edit that one displaces', async (t) => {
  const morphing = (record) =>
    turbo(draft(fields(record)), '<meta name="turbo-refresh-method" content="morph">');
  const { app, tab, until } = await start(t, { 'GET form': morphing() });
  const refresh = (record) => {
    app.routes['GET form'] = morphing(record);
    return until('turbo:morph', () =>
      tab.evaluate(() => window.Turbo.visit(location.href, { action: 'replace' })),
    );
  };
  await tab.focus('#send');
  await refresh({ body: 'theirs' });
  await reaches(tab, 'title=Kestrel&body=theirs');
  await refresh({ title: 'Owl' });
  await reaches(tab, 'title=Owl&body=', 'Kestrel');
});

for (const [version, file, answered, swapped] of [
  [2, 'htmx-2/dist/htmx.js', 'htmx:afterRequest', 'htmx:afterSettle'],
  [4, 'htmx.org/dist/htmx.js', 'htmx:finally:request', 'htmx:after:settle'],
]) {
  const htmx = (body) => page(body, script(file));
  const posting = (swap) => `id="note" hx-post="/app/send" hx-swap="${swap}"`;

  for (const swap of ['outerHTML', 'innerHTML']) {
    const answer = (record) =>
      swap === 'outerHTML'
        ? form(fields(record, ANSWERED), posting(swap))
        : `${fields(record, ANSWERED)}<button id="send">Send</button>`;
    const routes = { 'GET form': htmx(draft(fields(), posting(swap))) };

    test(`htmx ${version}, ${swap}: the empty form that answers a good post stays empty`, async (t) => {
      const { tab, until, anew } = await start(t, { ...routes, 'POST send': answer() });
      await until(swapped, () => tab.click('#send'));
      await ready(tab);
      await reaches(tab, EMPTY);
      await anew(EMPTY);
    });

    test(`htmx ${version}, ${swap}: a 200 with errors is a draft again once the user types on`, async (t) => {
      const { tab, until, anew } = await start(t, { ...routes, 'POST send': answer });
      await until(swapped, () => tab.click('#send'));
      await tab.fill('#body', 'hovers');
      await anew('title=Kestrel&body=hovers');
    });

    test(`htmx ${version}, ${swap}: a 200 with errors keeps its text through a reload`, async (t) => {
      const { tab, until } = await start(t, { ...routes, 'POST send': answer });
      await until(swapped, () => tab.click('#send'));
      await ready(tab);
      await reload(tab);
      await reaches(tab, TYPED);
    });
  }

  for (const [what, answer, ...state] of [
    ['a 422', { status: 422 }, TYPED],
    ['a 500', { status: 500 }, TYPED],
    ['a broken connection', 'hang up', TYPED],
    ['a redirect to a sign-in page', { location: '/app/other' }, EMPTY, 'Kestrel'],
  ]) {
    test(`htmx ${version}: the draft outlasts ${what}`, async (t) => {
      const { tab, until, anew } = await start(t, {
        'GET form': htmx(draft(fields(), posting('none'))),
        'POST send': answer,
        'GET other': SIGN_IN,
      });
      await until(answered, () => tab.click('#send'));
      await reaches(tab, TYPED);
      await anew(...state);
    });
  }

  test(`htmx ${version}: a request that is no submit changes nothing, and a swapped-in form gets its draft`, async (t) => {
    const more = '<button id="preview" hx-post="/app/other" hx-swap="none">Preview</button>';
    const part = draft(fields({}, more), posting('none'));
    const { tab, until, anew } = await start(t, {
      'GET form': htmx(
        `${part}<button id="swap" hx-get="/app/part" hx-target="#draft" hx-swap="outerHTML">Swap</button>`,
      ),
      'GET part': part,
      'POST other': 'Preview',
    });
    await until(answered, () => tab.click('#preview'));
    await until(swapped, () => tab.click('#swap'));
    await reaches(tab, TYPED);
    await anew(TYPED);
  });

  test(`htmx ${version}: a button that posts the form itself counts as its submit`, async (t) => {
    const body = `<bound-draft><form>${fields()}<button id="send" hx-post="/app/send" hx-swap="none">Send</button></form></bound-draft>`;
    const { tab, until, anew } = await start(t, { 'GET form': htmx(body), 'POST send': 'Made' });
    await until(answered, () => tab.click('#send'));
    await anew(EMPTY);
  });

  test(`htmx ${version}: so does one that posts to the form's own action`, async (t) => {
    const body = draft(fields()).replace('id="send"', '$& hx-post="/app/send" hx-swap="none"');
    const { tab, until, anew } = await start(t, { 'GET form': htmx(body), 'POST send': 'Made' });
    await until(answered, () => tab.click('#send'));
    await anew(EMPTY);
  });

  test(`htmx ${version}: a draft is there after Back from a boosted link`, async (t) => {
    const { tab } = await start(t, {
      'GET form': htmx(`${draft(fields())}<a id="away" hx-boost="true" href="/app/done">Away</a>`),
      'GET done': htmx(ANSWERED),
    });
    await tab.click('#away');
    await tab.waitForSelector('#answered');
    await tab.goBack();
    await reaches(tab, TYPED);
  });
}

test('idiomorph: edits are applied again, though the morph leaves no trace, and the user can still undo one', async (t) => {
  const box = '<input type="checkbox" id="box" name="box">';
  const { tab, anew } = await start(t, {
    'GET form': page(draft(fields({}, box), 'id="note"'), script('idiomorph/dist/idiomorph.js')),
  });
  const morph = () =>
    tab.evaluate(
      (html) => void window.Idiomorph.morph(document.forms[0], html),
      form(fields({}, box), 'id="note"'),
    );
  await morph();
  await reaches(tab, TYPED);
  await tab.fill('#title', '');
  await tab.fill('#body', 'hovers');
  await tab.check('#box');
  await morph();
  await reaches(tab, 'title=&body=hovers&box=on');
  await anew('title=&body=hovers&box=on');
});

test('idiomorph: an edit stays with its record when the rows’ elements are used for others', async (t) => {
  const rows = (...ids) =>
    fields() +
    ids
      .map(
        (id, at) =>
          `<input type="hidden" name="r-${at}-id" value="${id}"><input type="checkbox" name="r-${at}-drop">`,
      )
      .join('');
  const { tab } = await start(t, {
    'GET form': page(draft(rows(7, 8), ''), script('idiomorph/dist/idiomorph.js')),
  });
  await tab.check('[name=r-0-drop]');
  await tab.evaluate(
    (html) => void window.Idiomorph.morph(document.forms[0], html),
    form(rows(8, 7), ''),
  );
  await reaches(tab, `${TYPED}&r-0-id=8&r-1-id=7&r-1-drop=on`);
});
