// The files of demo/django-admin, in a real Django admin.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { root } from '../../../scripts/lib/project.js';
import { launch } from '../../support/e2e.js';
import { ready, reload, visit } from './pages.js';

const BOOKS = '/admin/books/book/';
const data = mkdtempSync(join(tmpdir(), 'django-'));
let browser, django, baseURL;

before(async () => {
  const script = join(root, 'test/e2e/drafts/django/serve.py');
  django = spawn(process.env.PYTHON ?? '/usr/bin/python3', ['-B', script, data], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(django, 'exit').then(() =>
    assert.fail('Django did not start. Install python3-django, or name its Python in PYTHON.'),
  );
  browser = await launch();
  baseURL = `http://127.0.0.1:${Number(await Promise.race([once(django.stdout, 'data'), ended]))}`;
  ended.catch(() => {});
});

after(async () => {
  django.kill();
  await browser?.close();
  rmSync(data, { recursive: true, force: true });
});

/** Opens a new book's page, or `path`, as the librarian. */
async function start(t, path) {
  const context = await browser.newContext({ baseURL });
  t.after(() => context.close());
  const json = async (url) => (await context.request.get(url)).json();
  const { id } = await json('/new');
  const tab = await context.newPage();
  const address = `${BOOKS}${id}/change/`;
  await visit(tab, path ?? address);
  return { tab, context, address, stored: () => json(`/book/${id}`) };
}

async function press(tab, button) {
  await Promise.all([tab.waitForEvent('load'), tab.click(button)]);
  await ready(tab);
}

const notice = async (tab) => (await tab.locator('[part=notice]').allInnerTexts()).join();

async function addCopy(tab, mark) {
  await tab.click('.add-row a');
  await tab.locator('.dynamic-copy_set [name$=mark]').last().fill(mark);
}

async function addShelf(tab, name) {
  const [popup] = await Promise.all([tab.waitForEvent('popup'), tab.click('#add_id_shelf')]);
  await popup.waitForLoadState();
  await ready(popup);
  assert.equal(await notice(popup), '');
  await popup.fill('#id_name', name);
  await Promise.all([
    popup.waitForEvent('close'),
    popup.press('#id_name', 'Enter').catch(() => {}),
  ]);
}

async function editEverything(tab, title) {
  await tab.fill('#id_title', title);
  await tab.click('.field-writer .select2-selection');
  await tab.getByRole('option', { name: 'Joao' }).click();
  await tab.dblclick('#id_genres_from option:text-is("Verse")');
  await tab.dblclick('#id_genres_to option:text-is("Birds")');
  await addCopy(tab, 'K2');
  await addCopy(tab, 'K3');
}

const EDITED = {
  title: 'Falcons',
  shelf: 'Hall',
  writer: 'Joao',
  genres: ['Verse'],
  copies: ['K1', 'K2', 'K3'],
};

test('a site adds at most 40 lines', () => {
  const folder = join(root, 'demo/django-admin');
  const files = readdirSync(folder, { recursive: true }).filter((name) => /\.\w+$/.test(name));
  const text = files.map((name) => readFileSync(join(folder, name), 'utf8')).join('');
  assert.ok(text.trimEnd().split('\n').length <= 40);
});

test('every widget’s work outlasts a reload, is saved, and leaves nothing behind', async (t) => {
  const { tab, address, stored } = await start(t);
  await editEverything(tab, 'Falcons');
  await addShelf(tab, 'Attic');
  await tab.setInputFiles('#id_cover', {
    name: 'wing.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('grey'),
  });
  await reload(tab);
  assert.match(await notice(tab), /Title, Shelf, Writer, .*Mark[^]*Cover: wing\.txt/);
  assert.equal(await tab.innerText('.select2-selection__rendered'), 'Joao');
  await addShelf(tab, 'Cellar');
  await press(tab, '[name=_save]');
  assert.deepEqual(await stored(), { ...EDITED, shelf: 'Cellar' });
  await visit(tab, address);
  assert.equal(await notice(tab), '');
  assert.doesNotMatch(
    await tab.evaluate(() => Object.values(localStorage).join()),
    /Falcons|Attic/,
  );
});

test('a choice from a search is there after Back, which the browser would empty', async (t) => {
  const { tab, stored } = await start(t);
  await editEverything(tab, 'Falcons');
  await press(tab, '#site-name a');
  await tab.goBack();
  await ready(tab);
  await press(tab, '[name=_save]');
  assert.deepEqual(await stored(), EDITED);
});

test('a refused save is quiet, and its work is there on a later visit from a filtered list', async (t) => {
  const { tab, address, stored } = await start(t);
  await editEverything(tab, 'Fa');
  await press(tab, '[name=_save]');
  assert.deepEqual([await tab.isVisible('.errornote'), await notice(tab)], [true, '']);
  await tab.fill('#id_title', 'Falcons');
  await visit(tab, `${address}?_changelist_filters=q%3DKes`);
  await press(tab, '[name=_continue]');
  assert.deepEqual([await stored(), await notice(tab)], [EDITED, '']);
});

test('a slug goes on following its title, and the next new book starts empty', async (t) => {
  const { tab } = await start(t, `${BOOKS}add/`);
  await tab.locator('#id_title').pressSequentially('Grey');
  await reload(tab);
  await tab.click('#id_title');
  await tab.keyboard.type(' seals');
  assert.equal(await tab.inputValue('#id_slug'), 'grey-seals');
  await press(tab, '[name=_addanother]');
  assert.deepEqual([await tab.inputValue('#id_title'), await notice(tab)], ['', '']);
});

test('the list keeps its edits, and not the ticks for an action', async (t) => {
  const { tab } = await start(t, BOOKS);
  await tab.fill('#id_form-0-title', 'Hawks');
  await tab.check('#action-toggle');
  await visit(tab, BOOKS);
  assert.equal(await tab.inputValue('#id_form-0-title'), 'Hawks');
  assert.deepEqual(
    [await tab.innerText('[part=names]'), await tab.locator('input:checked').count()],
    ['Title', 0],
  );
});

test('after an expired login, the edit is offered', async (t) => {
  const { tab, context, stored } = await start(t);
  await tab.fill('#id_title', 'Falcons');
  await context.clearCookies({ name: 'sessionid' });
  await tab.click('[name=_save]');
  for (const name of ['username', 'password']) await tab.fill(`#id_${name}`, 'librarian');
  await press(tab, '[type=submit]');
  await tab.getByRole('button', { name: 'Apply' }).click();
  await press(tab, '[name=_save]');
  assert.equal((await stored()).title, 'Falcons');
});
