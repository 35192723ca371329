// How little the drafts take from the site, and what holds when storage or the clock misbehaves.
import { expect } from 'chai';
import { BoundDraft } from '../../src/index.js';
import { click, eventually, mount, press, tick, unique } from '../support/dom.js';
import { formSite, noticeOf } from './visits.js';

async function put(control, value) {
  control.value = value;
  control.dispatchEvent(new Event('input', { bubbles: true }));
  await tick();
}

const article = (length) => `<textarea name=t hidden>${'word '.repeat(length / 5)}</textarea>`;

const used = () =>
  Object.entries(localStorage)
    .filter(([key]) => key.startsWith('bound-draft'))
    .flat()
    .join('').length;

/** The characters that localStorage is given while `action` runs. */
async function written(action) {
  const { setItem } = Storage.prototype;
  let count = 0;
  Storage.prototype.setItem = function (key, text) {
    if (this === localStorage) count += text.length;
    setItem.call(this, key, text);
  };
  await action().finally(() => (Storage.prototype.setItem = setItem));
  return count;
}

/** Ends the page as a crash would: storage stays as it is now, with no page holding the draft. */
function crash({ leave, name }) {
  const kept = Object.entries(localStorage).filter(([key]) => key.includes(`"${name}"`));
  leave();
  for (const [key, text] of kept) localStorage.setItem(key, text.replace(/"holder":"\w+",/, ''));
}

describe('a draft as a guest', () => {
  const user = unique();
  const site = () => formSite(`user=${user}`);
  afterEach(() => BoundDraft.clearAll(user));

  it('keeps under a million characters, and old drafts come back from IndexedDB', async () => {
    const sites = Array.from({ length: 12 }, site);
    for (const { visit, leave } of sites) {
      const page = await visit(article(100_000));
      await put(page.field('t'), `${page.field('t').value}end`);
      await page.draft.flush();
      leave();
      expect(used()).to.be.below(1e6);
    }
    await eventually(() => expect(sites[0].stored().length).to.equal(0));
    expect((await sites[0].visit(article(100_000))).field('t').value.slice(-4)).to.equal(' end');
  }).timeout(30_000);

  it('keeps a text that is larger than that, to its last key', async () => {
    const { visit } = site();
    const page = await visit(article(1_500_000));
    for (const key of 'abc') {
      await put(page.field('t'), page.field('t').value + key);
      if (key === 'a') await page.draft.flush();
    }
    expect(used()).to.be.below(1e5);
    expect((await visit(article(1_500_000))).field('t').value.slice(-4)).to.equal(' abc');
  }).timeout(30_000);

  it('writes about one key for a key in a long text, also across pauses', async () => {
    const form = site();
    const page = await form.visit(article(30_000));
    const field = page.field('t');
    await put(field, `a${field.value}`);
    const insert = (key) => put(field, field.value.replace('word', `${key}word`));
    expect(await written(() => insert('😀').then(() => page.draft.flush()))).to.be.below(1000);
    await insert('"');
    crash(form);
    expect((await form.visit(article(30_000))).field('t').value).to.equal(field.value);
  });

  it('writes about one row for a key in a long list, and never its secret', async () => {
    const form = site();
    const items = Array.from({ length: 80 }, (_, at) => ({ name: `name ${at}`, pin: '' }));
    const list = `<bound-form><script type="application/json">${JSON.stringify({ items })}</script><form>
      <bound-list path=items><template><input name=name><input name=pin type=password></template></bound-list></form></bound-form>`;
    const inputs = (await form.visit(list)).$$('input');
    await click(inputs[0]);
    await press('End', 'x');
    await put(inputs[3], 'hush');
    expect(await written(() => put(inputs[158], 'last'))).to.be.below(1000);
    expect(form.stored()).not.to.include('hush');
    crash(form);
    const { items: back } = (await form.visit(list)).$('bound-form').data;
    expect([back[0].name, back[79].name]).to.eql(['name 0x', 'last']);
  });

  it('ignores the note of a keystroke that its record has overtaken', async () => {
    const { visit, leave, name } = site();
    const page = await visit('<input name=a>');
    for (const text of ['o', 'old']) await put(page.field('a'), text);
    const [key, note] = Object.entries(localStorage).find(
      ([each]) => each.includes(`"${name}"`) && each.endsWith('typing'),
    );
    await put(page.field('a'), 'new');
    leave();
    localStorage.setItem(key, note);
    expect((await visit('<input name=a>')).field('a').value).to.equal('new');
  });

  it('does not grow with each submit whose outcome is unknown', async () => {
    const { visit, stored } = site();
    const page = await visit('<input name=a>');
    for (let at = 0; at < 20; at++) {
      await put(page.field('a'), `version ${at}`);
      page.form.requestSubmit();
    }
    expect(stored().match(/version/g).length).to.be.below(7);
  });

  it('reads nothing once the user has been idle for five seconds, and then catches up', async () => {
    const { visit, stored } = site();
    const page = await visit('<input name=a><input name=b>');
    await put(page.field('a'), 'x');
    await new Promise((resolve) => setTimeout(resolve, 5000));
    page.field('b').value = 'by script';
    await new Promise((resolve) => setTimeout(resolve, 700));
    expect(stored()).not.to.include('by script');
    await press('Shift');
    expect(stored()).to.include('by script');
  }).timeout(20_000);

  it('says saving, and not saved, for a change that came during the save', async () => {
    const page = await site().visit('<input name=a>');
    await put(page.field('a'), 'one');
    const { put: store } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...given) {
      IDBObjectStore.prototype.put = store;
      void put(page.field('a'), 'two');
      return store.apply(this, given);
    };
    const { setTimeout: later } = window;
    // The next save must not come first.
    window.setTimeout = (run, delay, ...rest) => later(run, delay === 200 ? 1500 : delay, ...rest);
    await page.draft.flush().finally(() => (window.setTimeout = later));
    expect([page.field('a').value, page.draft.saveState]).to.eql(['two', 'saving']);
  });

  it('does not search the page for a change elsewhere', async () => {
    const drafts = Array.from(
      { length: 5 },
      () => `<bound-draft name=${unique()}><form><input name=a></form></bound-draft>`,
    );
    const page = await mount(`${drafts.join('')}<p></p>`);
    await Promise.all(page.$$('bound-draft').map(({ ready }) => ready));
    let searches = 0;
    for (const draft of page.$$('bound-draft'))
      draft.getAttribute = (name) => (searches++, Element.prototype.getAttribute.call(draft, name));
    page.$('p').innerHTML = '<b>1</b><input>';
    await null;
    await null;
    expect(searches).to.equal(0);
  });
});

describe('clearing', () => {
  const { now } = Date;
  afterEach(() => (Date.now = now));

  async function drafted() {
    const user = unique();
    const site = formSite(`user=${user}`);
    const page = await site.visit('<input name=a>');
    await put(page.field('a'), 'private');
    await page.draft.flush();
    return { ...site, user };
  }

  for (const [clock, skew] of [
    ['', 0],
    [', and the clock has gone back', -86_400_000],
  ]) {
    it(`holds when a killed browser has undone it in localStorage${clock}`, async () => {
      const { visit, leave, user } = await drafted();
      leave();
      const onDisk = { ...localStorage };
      Date.now = () => now() + skew;
      await BoundDraft.clearAll(user);
      localStorage.clear();
      Object.assign(localStorage, onDisk);
      let page = await visit('<input name=a>');
      expect([page.field('a').value, noticeOf(page.draft)]).to.eql(['', '']);
      await put(page.field('a'), 'new');
      page = await visit('<input name=a>');
      expect(page.field('a').value).to.equal('new');
    });
  }

  it('leaves another user’s drafts', async () => {
    const { visit, leave } = await drafted();
    leave();
    await BoundDraft.clearAll('someone else');
    expect((await visit('<input name=a>')).field('a').value).to.equal('private');
  });

  it('does not stop a later draft when a script empties localStorage', async () => {
    const { visit, leave, user, stored } = await drafted();
    leave();
    await BoundDraft.clearAll(user);
    const page = await visit('<input name=a>');
    await put(page.field('a'), 'one');
    localStorage.clear();
    await put(page.field('a'), 'two');
    expect(stored()).to.include('"format"').and.include('two');
  });

  it('stops an open draft though a script then empties localStorage', async () => {
    const user = unique();
    const { visit, stored } = formSite(`user=${user}`);
    const page = await visit('<input name=a>');
    await BoundDraft.clearAll(user);
    localStorage.clear();
    await put(page.field('a'), 'private');
    await eventually(() => expect([stored(), page.draft.saveState]).to.eql(['', 'unsaved']));
  });
});
