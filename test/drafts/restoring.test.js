import { expect } from 'chai';
import { click, eventually, record, retype, tick, type } from '../support/dom.js';
import { buttonOf, formSite, noticeOf, pendingOf, pick, sent } from './visits.js';

/** The events that restoring fires, from a listener that is there before the form. */
function listen() {
  const abort = new AbortController();
  const seen = [];
  const note = ({ type, target, detail }) => seen.push(`${type} ${detail?.names ?? target.name}`);
  for (const type of ['input', 'change', 'bound-restore']) addEventListener(type, note, abort);
  return () => (abort.abort(), seen);
}

const row = (at, id, name) =>
  `<input name="rows[${at}][name]" value="${name}"><input type=checkbox name="rows[${at}][drop]">` +
  (id ? `<input type=hidden name="rows[${at}][id]" value=${id}>` : '');

describe('restoring', () => {
  it("does not hold a draft back for a submit that follows the user's Apply", async () => {
    const { visit, stored } = formSite();
    let page = await visit('<input name=a><input name=b>');
    await type(page.field('a'), 'x');
    await type(page.field('b'), 'y');
    page = await visit('<input name=a><input name=b value=newer>');
    await click(buttonOf(page.draft, 'Apply'));
    page.form.requestSubmit();
    expect(stored().match(/"fate":"\w+"/g)).to.eql(Array(2).fill('"fate":"unknown"'));
  });

  it('leaves the form valid when Discard empties a date', async () => {
    const { visit } = formSite();
    const controls = '<input type=date name=day>';
    const day = (await visit(controls)).field('day');
    day.focus();
    day.value = '2020-02-29';
    day.dispatchEvent(new Event('input', { bubbles: true }));
    await tick();
    const page = await visit(controls);
    await click(buttonOf(page.draft, 'Discard'));
    const again = page.field('day');
    expect([again.value, again.form.checkValidity()]).to.eql(['', true]);
  });

  it('fires input and change in document order, and only for what it wrote', async () => {
    const { visit } = formSite();
    const controls = '<input name=a><input name=b><input type=checkbox name=c>';
    const page = await visit(controls);
    await click(page.field('c'));
    await type(page.field('a'), 'x');
    page.box.remove();
    const seen = listen();
    await visit(controls);
    expect(seen()).to.eql(['input a', 'change a', 'input c', 'change c', 'bound-restore a,c']);
  });

  it('lets an edit stand against the listener of another control', async () => {
    const { visit } = formSite();
    const derive = `oninput="for (const each of this.form.querySelectorAll('.slug')) each.value = this.value"`;
    const controls = `<input name=early class=slug><input name=title ${derive}><input name=late class=slug>`;
    let page = await visit(controls);
    await type(page.field('title'), 'title');
    await retype(page.field('early'), 'one');
    await retype(page.field('late'), 'two');
    page = await visit(controls);
    expect([sent(page.form), page.draft.pending]).to.eql(['early=one&title=title&late=two', []]);
  });

  it('leaves a box empty that the user emptied again after "select all"', async () => {
    const { visit } = formSite();
    const controls = `<input type=checkbox id=all onchange="for (const box of this.form.x) box.checked = this.checked">
      <input type=checkbox name=x value=1><input type=checkbox name=x value=2>`;
    const page = await visit(controls);
    await click(page.$('#all'));
    await click(page.$('[value="1"]'));
    expect(sent((await visit(controls)).form)).to.equal('x=2');
  });

  it('fills controls and options that its own events enable or bring', async () => {
    const { visit } = formSite();
    const controls = `<select name=kind onchange="this.form.note.disabled = false;
      setTimeout(() => (this.form.sort.innerHTML = '<option>pike<option>carp'), 30)"><option>bird<option>fish</select>
      <select name=sort><option>wren<option>owl</select><input name=note disabled>`;
    let page = await visit(controls);
    pick(page.field('sort'), 'owl');
    pick(page.field('kind'), 'fish');
    await eventually(() => expect(page.field('sort').value).to.equal('pike'));
    expect(page.draft.pending).to.eql([]);
    pick(page.field('sort'), 'carp');
    await type(page.field('note'), 'hi');
    page = await visit(controls);
    await eventually(() => expect(sent(page.form)).to.equal('kind=fish&sort=carp&note=hi'));
  });

  it('restores an edit once, so that a row added after a removal starts empty', async () => {
    const { visit } = formSite();
    const add = async ({ form }) => {
      form.insertAdjacentHTML('beforeend', '<input name="rows[1][name]">');
      await tick();
      return form.lastElementChild;
    };
    let page = await visit('<input name="rows[0][name]">');
    await type(await add(page), 'jam');
    page = await visit('<input name="rows[0][name]">');
    const restored = await add(page);
    expect(restored.value).to.equal('jam');
    restored.remove();
    await tick();
    expect((await add(page)).value).to.equal('');
  });

  it('keeps each edit with its row when the page renumbers them', async () => {
    const { visit } = formSite();
    const rows = (count) =>
      Array.from({ length: count }, (_, at) => `<input name=line-${at}-name>`).join('');
    let page = await visit(rows(3));
    await type(page.field('line-0-name'), 'tea');
    await type(page.field('line-2-name'), 'rye');
    page.$('input').remove();
    page.$$('input').forEach((input, at) => (input.name = `line-${at}-name`));
    await tick();
    page = await visit(rows(2));
    expect(sent(page.form)).to.equal('line-0-name=&line-1-name=rye');
  });

  it('applies an edit again when the controls are rendered anew, and says nothing', async () => {
    const page = await formSite().visit('<input name=a value=old><input name=b>');
    await retype(page.field('a'), 'new');
    page.form.innerHTML = '<input name=a value=old><input name=b value=theirs>';
    await eventually(() => expect(sent(page.form)).to.equal('a=new&b=theirs'));
    expect(noticeOf(page.draft)).to.equal('');
  });

  it('gives up on a page that undoes the value every time it hears of it', async () => {
    const { visit } = formSite();
    await type((await visit('<input name=a>')).field('a'), 'x');
    const page = await visit(
      `<form onchange="setTimeout(() => (this.innerHTML = '<input name=a>'))"><input name=a></form>`,
    );
    await eventually(() => expect(pendingOf(page.draft)).to.eql([['a', 'x', '']]), 8000);
  });

  it('takes a write back if a widget in front of the control does not follow it', async () => {
    const { visit } = formSite();
    const select = (more) => `<select name=s ${more}><option>fig<option>plum</select>`;
    pick((await visit(select(''))).field('s'), 'plum');
    const picture = '<div role=combobox>fig</div>';
    let page = await visit(select('hidden') + picture);
    expect([sent(page.form), pendingOf(page.draft)]).to.eql(['s=fig', [['s', 'plum', 'fig']]]);
    page = await visit(
      select('hidden onchange="this.nextSibling.textContent = this.value"') + picture,
    );
    expect([sent(page.form), page.$('[role=combobox]').textContent]).to.eql(['s=plum', 'plum']);
  });
});

describe('a form that the server has changed', () => {
  it('keeps the server’s newer value, and applies the edit only on request', async () => {
    const { visit } = formSite();
    const form = (title, owner) =>
      `<label>Title: <input name=title value=${title}></label><input name=owner value=${owner}>`;
    await retype((await visit(form('Old', 'Ilse'))).field('title'), 'Mine');
    let page = await visit(form('Theirs', 'Odo'));
    expect(sent(page.form)).to.equal('title=Theirs&owner=Odo');
    expect(page.draft.pending).to.eql([
      { name: 'title', label: 'Title', value: 'Mine', current: 'Theirs' },
    ]);
    const events = record(page.box, 'input change bound-restore');
    page.draft.restore();
    expect([sent(page.form), page.draft.pending]).to.eql(['title=Mine&owner=Odo', []]);
    expect(events).to.eql(['input', 'change', 'bound-restore']);
    page = await visit(form('Theirs', 'Odo'));
    expect(sent(page.form)).to.equal('title=Mine&owner=Odo');
  });

  it('does not overrule the server’s choice of another radio', async () => {
    const { visit } = formSite();
    const radios = (chosen) =>
      ['a', 'b', 'c']
        .map(
          (value) =>
            `<input type=radio name=r value=${value} ${value === chosen ? 'checked' : ''}>`,
        )
        .join('');
    await click((await visit(radios('a'))).$('[value=b]'));
    const page = await visit(radios('c'));
    expect([sent(page.form), pendingOf(page.draft)]).to.eql(['r=c', [['r', 'b', 'c']]]);
  });

  it('holds an edit back when a script then gives the control a newer value', async () => {
    const { visit } = formSite();
    let page = await visit('<input name=a>');
    page.field('a').value = 'fetched';
    await retype(page.field('a'), 'mine');
    page = await visit('<input name=a>');
    page.field('a').value = 'fetched';
    await eventually(() => expect(page.field('a').value).to.equal('mine'));
    page = await visit('<input name=a>');
    page.field('a').value = 'newer';
    await eventually(() => expect(pendingOf(page.draft)).to.eql([['a', 'mine', 'newer']]));
  });

  it('leaves a control alone that is read-only, gone, or lacks the option', async () => {
    const { visit } = formSite();
    let page = await visit(
      '<input name=a><input name=b><select name=s><option>x<option>y</select>',
    );
    await type(page.field('a'), '1');
    await type(page.field('b'), '2');
    pick(page.field('s'), 'y');
    page = await visit('<input name=a readonly><select name=s><option>x</select>');
    page.draft.restore();
    expect(sent(page.form)).to.equal('a=&s=x');
    expect(pendingOf(page.draft)).to.eql([
      ['a', '1', ''],
      ['s', 'y', 'x'],
      ['b', '2', undefined],
    ]);
  });

  it('does not choose an option that the server has disabled, which the form would not send', async () => {
    const { visit } = formSite();
    pick((await visit('<select name=s><option>x<option>y</select>')).field('s'), 'y');
    const page = await visit('<select name=s><option>x<option disabled>y</select>');
    expect([sent(page.form), pendingOf(page.draft)]).to.eql(['s=x', [['s', 'y', 'x']]]);
  });

  it('restores a picker’s control, which was read-only all along', async () => {
    const { visit } = formSite();
    pick((await visit('<input name=day readonly>')).field('day'), 'May 14');
    expect(sent((await visit('<input name=day readonly>')).form)).to.equal('day=May+14');
  });

  it('follows a row by its hidden id', async () => {
    const { visit } = formSite();
    let page = await visit(row(0, 7, 'tea') + row(1, 8, 'jam'));
    await click(page.field('rows[0][drop]'));
    page = await visit(row(0, 8, 'jam') + row(1, 7, 'tea'));
    expect(page.$$(':checked').map(({ name }) => name)).to.eql(['rows[1][drop]']);
    page = await visit(row(0, 8, 'jam'));
    expect([page.$$(':checked'), pendingOf(page.draft).length]).to.eql([[], 1]);
  });

  it('does not move a tick to another row that has no id', async () => {
    const { visit } = formSite();
    await click((await visit(row(0, 0, 'tea') + row(1, 0, 'jam'))).field('rows[0][drop]'));
    const page = await visit(row(0, 0, 'jam'));
    expect([page.$$(':checked'), pendingOf(page.draft)]).to.eql([
      [],
      [['rows[0][drop]', true, false]],
    ]);
  });

  for (const [id, tick] of [
    ['id[#]', 'drop[#]'],
    ['item_id_#', 'drop_#'],
    ['line-#-code', 'line-#-DELETE'],
    ['ctl00$Main$Grid$ctl0#$hfId', 'ctl00$Main$Grid$ctl0#$chkDrop'],
    ['Id', 'Drop'],
  ]) {
    it(`gives a tick in ${tick} back only to the record of its hidden ${id}`, async () => {
      const { visit } = formSite();
      const record = (value, at) =>
        `<input type=checkbox name="${tick}"><input type=hidden name="${id}" value=${value}>`.replaceAll(
          '#',
          at,
        );
      const records = (...values) => values.map(record).join('');
      await click((await visit(records(7, 8))).$('input'));
      const page = await visit(records(8));
      expect([page.$$(':checked').length, page.draft.pending.length]).to.eql([0, 1]);
      expect((await visit(records(7, 8))).$('input').checked).to.equal(true);
    });
  }

  it('restores past hidden inputs that differ on each visit, or that a script has written', async () => {
    const { visit } = formSite();
    const controls = (token) => `<input type=hidden name=form_build_id value=${token}>
      <input type=hidden name=ctl00$ctl00$Token value=${token}><input name=ctl00$ctl00$Name>
      <input type=hidden name=captcha_0 value=${token}><input name=day_0>
      <input type=hidden name=line-0-sum value=1><input name=line-0-qty oninput="this.previousSibling.value = 2">`;
    let page = await visit(controls('a'));
    for (const input of page.$$('input:not([type])')) await type(input, 'x');
    page.form.append(document.createElement('input'));
    await tick();
    page = await visit(controls('b'));
    expect(page.$$('input:not([type])').map(({ value }) => value)).to.eql(['x', 'x', 'x']);
  });

  it('counts a control’s place among its like only while that group is unchanged', async () => {
    const { visit } = formSite();
    const likes = (...values) =>
      values.map((value) => `<input name="tag[]" value="${value}">`).join('');
    await type((await visit(likes('a', '', ''))).$$('input')[1], 'x');
    expect(sent((await visit(likes('', ''))).form)).to.equal('tag[]=&tag[]=');
    expect(sent((await visit(likes('a', '', ''))).form)).to.equal('tag[]=a&tag[]=x&tag[]=');
  });

  it('keeps a pending edit while the user types something else there', async () => {
    const { visit } = formSite();
    await type((await visit('<input name=a>')).field('a'), 'first');
    await retype((await visit('<input name=a value=theirs>')).field('a'), 'second');
    const page = await visit('<input name=a value=theirs>');
    expect(pendingOf(page.draft)).to.eql([['a', 'first', 'second']]);
  });

  it('makes every edit pending with restore="ask", also when that is assigned', async () => {
    const { visit } = formSite('restore=ask');
    await type((await visit('<input name=a>')).field('a'), 'x');
    const page = await visit('<input name=a>');
    expect([sent(page.form), pendingOf(page.draft)]).to.eql(['a=', [['a', 'x', '']]]);
    await click(buttonOf(page.draft, 'Apply'));
    expect(sent(page.form)).to.equal('a=x');
    page.draft.restore = 'auto';
    expect([page.draft.getAttribute('restore'), typeof page.draft.restore]).to.eql([
      'auto',
      'function',
    ]);
  });
});
