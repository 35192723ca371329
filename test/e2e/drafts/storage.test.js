import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { eventually } from '../../support/eventually.js';
import { findChromium } from '../../support/launchers/find-chromium.js';
import { serve } from '../../support/serve.js';
import { site } from '../../support/site.js';
import {
  draft,
  form,
  page,
  playedServer,
  reaches,
  ready,
  reload,
  saved,
  send,
  stateOf,
  storedText,
  visit,
} from './pages.js';

const { pages, play } = playedServer();
const visitor = site(pages);

const TITLE = '<input name="title" autocomplete="off">';
const forUser = (user) => page(`<bound-draft user="${user}">${form(TITLE)}</bound-draft>`);
const LISTENER = `<script>addEventListener('bound-error', ({ detail }) => (window.errors ??= []).push(detail.error.name))</script>`;

/** Every draft in IndexedDB, as text. */
const copiedText = (tab) =>
  tab.evaluate(async () => {
    const answer = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await answer(indexedDB.open('bound-drafts'));
    return JSON.stringify(
      await answer(database.transaction('drafts').objectStore('drafts').getAll()),
    );
  });

test('a draft survives a killed Chromium, and one that was discarded stays gone', async (t) => {
  play({ 'GET form': page(draft(TITLE)) });
  const server = await serve(pages);
  const userDataDir = mkdtempSync(join(tmpdir(), 'draft-profile-'));
  let browser;
  async function kill() {
    const child = browser.process();
    const exited = once(child, 'exit');
    // Puppeteer makes it the leader of a group, which holds its storage process too.
    process.kill(-child.pid, 'SIGKILL');
    await exited;
  }
  async function start() {
    browser = await puppeteer.launch({ ...(await findChromium()), userDataDir });
    const tab = await browser.newPage();
    await visit(tab, `${server.url}/app/form`);
    return tab;
  }
  t.after(async () => {
    await Promise.all([browser.close(), server.close()]);
    rmSync(userDataDir, { recursive: true, maxRetries: 5 });
  });

  let tab = await start();
  for (const [text, whole] of [
    ['first', 'first'],
    [' second', 'first second'],
  ]) {
    await tab.focus('input');
    await tab.keyboard.press('End');
    await tab.keyboard.type(text);
    await saved(tab);
    await kill();
    tab = await start();
    assert.deepEqual(await stateOf(tab), [`title=${whole}`]);
    // A clean exit leaves this version in localStorage, for the next one to overtake.
    await browser.close();
    tab = await start();
  }
  await tab.evaluate(() => (window.draft.discard(), window.draft.flush()));
  await kill();
  assert.deepEqual(await stateOf(await start()), ['title=']);
});

test('full storage is reported, the form works on, and saving resumes when there is room', async (t) => {
  const app = play({ 'GET form': page(draft(TITLE), LISTENER) });
  const tab = await (await visitor(t)).open('/app/form');
  await tab.evaluate(() => {
    for (let size = 2 ** 22, at = 0; size >= 1; at++) {
      try {
        localStorage.setItem(`filler${at}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await tab.type('input', 'Kestrel');
  await tab
    .locator('[part=error]')
    .getByText('Your draft is not saved: the storage is full.')
    .waitFor();
  assert.equal(
    await tab.evaluate(() => window.draft.flush().catch(({ name }) => name)),
    'QuotaExceededError',
  );
  assert.deepEqual(await tab.evaluate(() => [window.errors, window.draft.saveState]), [
    ['QuotaExceededError'],
    'error',
  ]);
  assert.equal(await send(tab, app), 'title=Kestrel');
  await tab.evaluate(() => (localStorage.removeItem('filler0'), window.draft.flush()));
  await tab.locator('[part=notice]').waitFor({ state: 'detached' });
  assert.match(await storedText(tab), /Kestrel/);
});

test('blocked storage is reported, and the form works on', async (t) => {
  const headers = { 'content-security-policy': 'sandbox allow-scripts allow-forms' };
  const app = play({ 'GET form': { body: page(draft(TITLE), LISTENER), headers } });
  const { context } = await visitor(t);
  const thrown = [];
  context.on('weberror', (error) => thrown.push(error.error().message));
  const tab = await context.newPage();
  await visit(tab, '/app/form');
  await tab.type('input', 'Kestrel');
  await tab.locator('[part=error]').getByText('this browser blocks storage').waitFor();
  assert.equal(await tab.evaluate(() => window.errors[0]), 'SecurityError');
  assert.equal(await send(tab, app), 'title=Kestrel');
  await tab.evaluate(() => window.BoundDraft.clearAll());
  assert.deepEqual(thrown, []);
});

test('clearAll deletes one user’s drafts or everyone’s, and stops their open tabs from writing', async (t) => {
  play({ 'GET form': forUser(1), 'GET other': forUser(2), 'GET done': page('Goodbye') });
  const { open } = await visitor(t);
  const [first, second, leaving] = [
    await open('/app/form'),
    await open('/app/other'),
    await open('/app/done'),
  ];
  const kept = async () =>
    `${await storedText(leaving)} ${await copiedText(leaving)}`.match(/Ada|Grace/g) ?? [];
  await first.fill('input', 'Ada');
  await second.fill('input', 'Grace');
  await Promise.all([saved(first), saved(second)]);

  await leaving.evaluate(() => window.BoundDraft.clearAll(1));
  await eventually(async () => assert.doesNotMatch(await storedText(first), /Ada/));
  await first.fill('input', 'Ada again');
  assert.equal(
    await first.evaluate(() => document.querySelector('bound-draft').saveState),
    'unsaved',
  );
  await reload(first);
  assert.deepEqual([await stateOf(first), await kept()], [['title='], ['Grace', 'Grace']]);

  await first.fill('input', 'Ada');
  await reload(first);
  assert.deepEqual(await stateOf(first), ['title=Ada']);
  await leaving.evaluate(() => window.BoundDraft.clearAll());
  await Promise.all([first.goto('/blank'), second.goto('/blank')]);
  await eventually(async () => assert.deepEqual(await kept(), []));
});

test('a site that has no drafts gets no database from the sweep', async (t) => {
  play({ 'GET done': page('') });
  const tab = await (await visitor(t)).open('/app/done');
  // Nothing tells of a sweep that found nothing to do.
  await tab.waitForTimeout(500);
  assert.deepEqual(await tab.evaluate(() => indexedDB.databases()), []);
});

test('any page with the library sweeps expired drafts, with their copies', async (t) => {
  const aging = (days) => page(`<bound-draft ${days}>${form(TITLE)}</bound-draft>`);
  play({ 'GET form': aging('max-age="2"'), 'GET other': aging(''), 'GET done': page('') });
  const tab = await (await visitor(t)).open('/blank');
  for (const [path, text] of [
    ['form', 'Short'],
    ['other', 'Long'],
  ]) {
    await visit(tab, `/app/${path}`);
    await tab.fill('input', text);
    await saved(tab);
  }
  for (const [days, left] of [
    [29, ['Long', 'Long']],
    [31, null],
  ]) {
    await tab.goto('/blank');
    await tab.clock.setFixedTime(Date.now() + days * 86_400_000);
    await tab.goto('/app/done');
    await eventually(async () =>
      assert.deepEqual(
        `${await storedText(tab)} ${await copiedText(tab)}`.match(/Short|Long/g),
        left,
      ),
    );
  }
});

test('a tab that opens a copy of another tab’s session starts a draft of its own', async (t) => {
  play({ 'GET form': page(draft(TITLE)) });
  const tab = await (await visitor(t)).open('/app/form');
  await tab.fill('input', 'First');
  const [copy] = await Promise.all([
    tab.waitForEvent('popup'),
    tab.evaluate(() => void open(location.href)),
  ]);
  await copy.waitForLoadState();
  await ready(copy);
  assert.deepEqual(await stateOf(copy), ['title=']);
});

test('a reload keeps this tab’s text after a copy of the tab was edited and closed', async (t) => {
  play({ 'GET form': page(draft(TITLE)) });
  const tab = await (await visitor(t)).open('/app/form');
  await tab.fill('input', 'First');
  const [copy] = await Promise.all([
    tab.waitForEvent('popup'),
    tab.evaluate(() => void open(location.href)),
  ]);
  await copy.fill('input', 'Second');
  await copy.goto('/blank');
  await reload(tab);
  await reaches(tab, 'title=First', 'Second');
});

const fixture = JSON.parse(readFileSync(new URL('../../fixtures/draft-1.json', import.meta.url)));

test('a draft in format 1 opens whole', async (t) => {
  play({ 'GET form': page(fixture.markup) });
  const tab = await (await visitor(t)).open('/blank');
  await tab.clock.setFixedTime(fixture.now);
  await tab.evaluate(
    (entries) => Object.assign(localStorage, entries) && null,
    fixture.localStorage,
  );
  await visit(tab, '/app/form');
  await reaches(tab, ...fixture.state);
});
