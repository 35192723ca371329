import { expect } from 'chai';
import { BoundDraft } from '../../src/index.js';
import { click, eventually, mount, takeLog, tick, type, unique } from '../support/dom.js';
import { buttonOf, formSite, noticeOf, pendingOf, sent } from './visits.js';

/** Returns the function that shows these forms after one element for them all. */
function wholeSite(attributes = '') {
  const name = unique();
  let last;
  return async (forms) => {
    last?.box.remove();
    last = await mount(
      `<bound-draft name=${name} forms="form[method=post]" ${attributes}></bound-draft>${forms}`,
    );
    last.box.addEventListener('submit', (event) => event.preventDefault());
    await last.first.ready;
    return { ...last, draft: last.first, values: () => last.$$('input').map(({ value }) => value) };
  };
}

const post = (attributes = '', controls = '<input name=t>') =>
  `<form method=post ${attributes}>${controls}</form>`;

describe('one element for many forms', () => {
  it('keeps each form that matches apart, also one that comes or matches later', async () => {
    const visit = wholeSite();
    const forms = `${post()}${post()}<form id=get><input name=t></form><form id=turns><input name=t></form>`;
    const grow = async (page) => {
      page.box.insertAdjacentHTML('beforeend', post('id=late'));
      await tick();
      page.$('#turns').method = 'post';
      await tick();
      await page.draft.ready;
    };
    let page = await visit(forms);
    await grow(page);
    for (const [at, input] of page.$$('input').entries()) await type(input, String(at));
    page = await visit(forms);
    await grow(page);
    expect(page.values()).to.eql(['0', '1', '', '3', '4']);
  });

  it('leaves a form to the element that wraps or names it', async () => {
    const visit = wholeSite();
    const own = (user) =>
      `<bound-draft user=${user}>${post('id=a')}</bound-draft>${post('id=b')}<bound-draft for=b user=${user}></bound-draft>`;
    const user = unique();
    for (const input of (await visit(own(user))).$$('input')) await type(input, 'x');
    expect((await visit(own('other'))).values()).to.eql(['', '']);
    expect((await visit(own(user))).values()).to.eql(['x', 'x']);
  });

  it('covers them all from a script, and restores or discards one', async () => {
    const visit = wholeSite('restore=ask');
    const forms = post('id=a') + post('id=b') + post('id=c');
    for (const input of (await visit(forms)).$$('input')) await type(input, input.form.id);
    const page = await visit(forms);
    expect(page.draft.pending.map(({ value }) => value)).to.eql(['a', 'b', 'c']);
    page.draft.restore(page.$('#b'));
    expect([page.values(), page.draft.saveState]).to.eql([['', 'b', ''], 'saving']);
    page.draft.discard(page.$('#b'));
    await page.draft.flush();
    expect(page.draft.saveState).to.equal('saved');
    expect((await visit(forms)).draft.pending.map(({ value }) => value)).to.eql(['a', 'c']);
  });

  it('does not give a reply to another comment when the forms have shifted', async () => {
    const visit = wholeSite();
    const replies = (...ids) =>
      ids
        .map((id) => post('', `<input name=t><input type=hidden name=parent_id value=${id}>`))
        .join('');
    await type((await visit(replies(7, 8))).$('input'), 'to 7');
    const page = await visit(replies(9, 7, 8));
    expect([page.$('input').value, page.draft.pending.length]).to.eql(['', 1]);
  });

  it('keeps nothing that `transient` selects', async () => {
    const { visit, stored } = formSite('transient=".bulk, #code"');
    const page = await visit(
      '<p class=bulk><input name=a></p><input name=b id=code><input name=c>',
    );
    for (const input of page.$$('input')) await type(input, `<${input.name}>`);
    await page.draft.flush();
    expect(stored().match(/<\w>/g)).to.eql(['<c>']);
  });

  for (const name of ['forms', 'saved', 'failed', 'transient', 'add-row']) {
    it(`names a malformed ${name} once, and the form works on`, async () => {
      const page = await formSite(`${name}="a[=b]"`).visit('<input name=a><button>Send</button>');
      await type(page.field('a'), 'x');
      await click(page.$('button'));
      const log = takeLog();
      expect([log.length, sent(page.form)]).to.eql([1, 'a=x']);
      expect(log[0]).to.include(`${name}="a[=b]" is no CSS selector`);
    });
  }
});

describe('an adapter', () => {
  let stop;
  afterEach(() => stop());
  const STARS = `<label>Stars <input type=hidden name=stars value=1 class=stars></label>
    <button type=button onclick="this.form.stars.value++">More</button>`;
  const stars = (input) => ({ get: () => Number(input.value), set: (n) => (input.value = n) });

  it('keeps each control that matches, until it is stopped', async () => {
    stop = BoundDraft.adapt('.stars', stars);
    const { visit } = formSite();
    await click((await visit(STARS)).$('button'));
    expect(sent((await visit(STARS)).form)).to.equal('stars=2');
    stop();
    const page = await visit(STARS);
    expect([sent(page.form), pendingOf(page.draft)]).to.eql(['stars=1', [['stars', 2, undefined]]]);
    stop = BoundDraft.adapt('.stars', stars);
    expect(sent(page.form)).to.equal('stars=2');
  });

  it('is asked again until the widget has started', async () => {
    stop = BoundDraft.adapt('.stars', (input) => input.started && stars(input));
    const { visit } = formSite();
    let page = await visit(STARS);
    page.field('stars').started = true;
    await click(page.$('button'));
    page = await visit(STARS);
    page.field('stars').started = true;
    await eventually(() => expect(sent(page.form)).to.equal('stars=2'));
  });

  it('never reaches a password', async () => {
    stop = BoundDraft.adapt('input', (input) => ({ get: () => input.value, set() {} }));
    const { visit, stored } = formSite();
    const page = await visit('<input type=password name=p>');
    await type(page.field('p'), 'hush');
    await page.draft.flush();
    expect(stored()).to.equal('');
  });

  it('that is malformed is refused, or reported with the other controls still kept', async () => {
    expect(() => BoundDraft.adapt('a[=b]', stars)).to.throw(TypeError, 'CSS selector');
    stop = BoundDraft.adapt('.stars', () => ({ get: () => 1 }));
    const { visit, stored } = formSite();
    await type((await visit(`${STARS}<input name=a>`)).field('a'), 'kept');
    expect(takeLog()[0]).to.include('get and set');
    expect(stored()).to.include('kept');
  });
});

describe('a page that changes its address', () => {
  const start = location.href;
  const go = (change) => history.replaceState(null, '', Object.assign(new URL(start), change));
  afterEach(() => go({}));

  function addressed(attributes = '') {
    const user = unique();
    let last;
    return async (change, value = '') => {
      last?.box.remove();
      go(change);
      last = await mount(
        `<bound-draft user=${user} ${attributes}><form onsubmit="return false"><input name=a value="${value}"></form></bound-draft>`,
      );
      await last.first.ready;
      return { draft: last.first, input: last.$('input') };
    };
  }

  it('has one draft whatever `ignore-query` names', async () => {
    const visit = addressed('ignore-query="back page"');
    await type((await visit({ search: '?back=list&id=1' })).input, 'x');
    const values = [];
    for (const search of ['?id=1', '?id=1&page=2', '?id=2&back=list'])
      values.push((await visit({ search })).input.value);
    expect(values).to.eql(['x', 'x', '']);
  });

  it('keeps the text at both addresses, and a submit settles both', async () => {
    const visit = addressed();
    let page = await visit({ pathname: '/new' });
    await type(page.input, 'x');
    go({ pathname: '/posts/5' });
    await page.draft.flush();
    await type(page.input, 'y');
    expect((await visit({ pathname: '/new' })).input.value).to.equal('x');
    page = await visit({ pathname: '/posts/5' });
    expect(page.input.value).to.equal('xy');
    page.input.form.requestSubmit();
    page.draft.discard();
    page = await visit({ pathname: '/new' });
    expect([page.input.value, noticeOf(page.draft)]).to.eql(['', '']);
  });

  it('does not offer its older text when it returns to an address', async () => {
    const page = await addressed()({ search: '?tab=1' });
    for (const tab of [2, 1, 2]) {
      await type(page.input, String(tab));
      go({ search: `?tab=${tab}` });
      await page.draft.flush();
    }
    expect([page.input.value, noticeOf(page.draft)]).to.eql(['212', '']);
  });

  it('leaves the text with its record when a router fills the same form with another', async () => {
    const visit = addressed();
    const page = await visit({ pathname: '/posts/1' }, 'one');
    await type(page.input, '!');
    const typed = page.input.value;
    go({ pathname: '/posts/2' });
    await page.draft.flush();
    page.input.value = 'two';
    await page.draft.flush();
    expect(page.draft.pending).to.eql([]);
    expect((await visit({ pathname: '/posts/1' }, 'one')).input.value).to.equal(typed);
  });
});

describe('the restored line’s Discard', () => {
  it('leaves pending edits to their own', async () => {
    const { visit } = formSite();
    for (const input of (await visit('<input name=a><input name=b>')).$$('input'))
      await type(input, 'x');
    const page = await visit('<input name=a><input name=b value=theirs>');
    await click(buttonOf(page.draft, 'Discard'));
    expect([sent(page.form), pendingOf(page.draft)]).to.eql([
      'a=&b=theirs',
      [['b', 'x', 'theirs']],
    ]);
  });
});
