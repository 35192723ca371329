import { expect } from 'chai';
import { click, eventually, tick, type } from '../support/dom.js';
import { buttonOf, formSite, noticeOf, pendingOf, pick, sent } from './visits.js';

/** A list whose button adds a row. In `name`, # stands for the row's number and @ for a new one each time. */
const list = (words, name, delay) => {
  const add = `const rows = this.previousElementSibling;
    rows.insertAdjacentHTML('beforeend', '<p><input name=${name}><b onclick=this.parentNode.remove()>x</b></p>'
      .replace('#', rows.children.length).replace('@', (window.stamp = (window.stamp ?? 100) + 1)))`;
  return `<div></div><button type=button class=add onclick="${delay ? `setTimeout(() => { ${add} }, ${delay})` : add}">${words}</button>`;
};

async function addRows(page, button, ...texts) {
  const rows = page.$$('.add')[button].previousElementSibling;
  for (const text of texts) {
    const count = rows.children.length;
    await click(page.$$('.add')[button]);
    await eventually(() => expect(rows.children.length).to.equal(count + 1));
    if (text) await type(rows.lastChild.firstChild, text);
  }
}

const texts = (page) => page.$$('input').map(({ value }) => value);

describe('rows that the user added', () => {
  for (const [kind, name, delay] of [
    ['numbered', 'leg-#-to'],
    ['named by the time', 'legs[@][to]'],
    ['that share a name', 'legs[]'],
    ['that come late', 'leg-#-to', 30],
  ]) {
    it(`come back, ${kind}, as often as the form does`, async () => {
      const { visit } = formSite('add-row=.add');
      const controls = list('Add a leg', name, delay);
      await addRows(await visit(controls), 0, 'Cork', '', 'Bari', '');
      for (let turn = 0; turn < 2; turn++) {
        const page = await visit(controls);
        await eventually(() =>
          expect([texts(page), page.draft.pending]).to.eql([['Cork', '', 'Bari'], []]),
        );
      }
    });
  }

  it('come by the button that made them, and no other is pressed', async () => {
    const { visit } = formSite('add-row=.add');
    const controls = list('Add', 'a-#-x') + list('Add', 'b-#-x') + list('More', 'c-#-x');
    await addRows(await visit(controls), 1, 'one', 'two');
    expect(sent((await visit(controls)).form)).to.equal('b-0-x=one&b-1-x=two');
  });

  it('stay away once the user has removed them', async () => {
    const { visit } = formSite('add-row=.add');
    const controls = list('Add', 'legs[@][to]');
    let page = await visit(controls);
    await addRows(page, 0, 'oops', 'Bari');
    await click(page.$('b'));
    page = await visit(controls);
    expect([texts(page), page.draft.pending]).to.eql([['Bari'], []]);
  });

  it('wait for Apply with restore="ask"', async () => {
    const { visit } = formSite('add-row=.add restore=ask');
    const controls = list('Add', 'leg-#-to');
    await addRows(await visit(controls), 0, 'Cork', 'Bari');
    const page = await visit(controls);
    expect(texts(page)).to.eql([]);
    await click(buttonOf(page.draft, 'Apply all'));
    await eventually(() => expect(texts(page)).to.eql(['Cork', 'Bari']));
  });

  for (const [what, controls] of [
    ['another kind of row', list('Add', 'stop-#-at')],
    ['no control', list('Add', 'none').replace('<input name=none>', '')],
  ]) {
    it(`are pending after one press if the button now makes ${what}`, async () => {
      const { visit } = formSite('add-row=.add');
      await addRows(await visit(list('Add', 'leg-#-to')), 0, 'Cork');
      const page = await visit(controls);
      expect([page.$$('p').length, pendingOf(page.draft)]).to.eql([
        1,
        [['leg-0-to', 'Cork', undefined]],
      ]);
    });
  }

  it('are listed in the order in which they stood, without add-row', async () => {
    const { visit } = formSite();
    const controls = list('Add', 'leg-#-to');
    let page = await visit(controls);
    await addRows(page, 0, '', '', '');
    for (const at of [1, 0, 2]) await type(page.field(`leg-${at}-to`), `to${at}`);
    page = await visit(controls);
    expect(page.draft.pending.map(({ value }) => value)).to.eql(['to0', 'to1', 'to2']);
  });

  it('keep their edits beside a token that differs on each visit', async () => {
    const { visit } = formSite();
    const controls = (token) =>
      `<input name=tags[]><input name=tags[]><input type=hidden name=form_build_id value=${token}>`;
    await type((await visit(controls('a'))).$$('input')[1], 'x');
    expect(texts(await visit(controls('b')))).to.eql(['', 'x', 'b']);
  });
});

describe('an option that the user brought', () => {
  const owner = (options = '<option value=1 selected>Ines', more = '') =>
    `<select name=s ${more}>${options}</select>
    <button type=button onclick="setTimeout(() => this.form.s.add(new Option('<b>Joao', '7', true, true)), 400)">New</button>`;
  async function bring(visit, controls) {
    const page = await visit(controls);
    await click(page.$('button'));
    await eventually(() => expect(sent(page.form)).to.include('s=7'));
    await tick();
    return page;
  }

  it('comes back with its text, as often as the form does', async () => {
    const { visit } = formSite();
    await bring(visit, owner());
    for (let turn = 0; turn < 2; turn++) {
      const { form } = await visit(owner());
      expect([sent(form), form.s.selectedOptions[0].text, form.s.length]).to.eql([
        's=7',
        '<b>Joao',
        2,
      ]);
    }
  });

  it('comes back though the page drew the whole select anew for it', async () => {
    const { visit } = formSite();
    const controls = `<select name=s><option value=1>Ines</select><button type=button
      onclick="setTimeout(() => (this.form.s.outerHTML = '<select name=s><option value=1>Ines<option value=7 selected>Joao</select>'), 400)">New</button>`;
    await bring(visit, controls);
    expect(sent((await visit(controls)).form)).to.equal('s=7');
  });

  it('is not added twice when the server has it by now', async () => {
    const { visit } = formSite();
    await bring(visit, owner());
    const { form } = await visit(owner('<option value=1 selected>Ines<option value=7>Joao'));
    expect([sent(form), form.s.length]).to.eql(['s=7', 2]);
  });

  it('is pending beside a choice that the server has withdrawn', async () => {
    const { visit } = formSite();
    const page = await bring(visit, owner('<option value=1>Ines', 'multiple'));
    page.field('s').options[0].selected = true;
    await page.draft.flush();
    const { form, draft } = await visit(owner('', 'multiple'));
    expect([form.s.length, pendingOf(draft)]).to.eql([0, [['s', ['1', '7'], []]]]);
  });

  it('is not one that came with the choice in another select', async () => {
    const { visit } = formSite();
    const controls = (sorts) => `<select name=kind onchange="this.form.sort.innerHTML = '${sorts}'">
      <option>bird<option>fish</select><select name=sort><option>wren</select>`;
    let page = await visit(controls('<option>pike<option>carp'));
    pick(page.field('kind'), 'fish');
    await tick();
    pick(page.field('sort'), 'carp');
    page = await visit(controls('<option>pike'));
    expect([sent(page.form), pendingOf(page.draft)]).to.eql([
      'kind=fish&sort=pike',
      [['sort', 'carp', 'pike']],
    ]);
  });

  it('from another list box is named in the notice', async () => {
    const { visit } = formSite();
    const controls = `<select id=spare multiple><option>Oslo<option>Lima</select>
      <label>Ports <select name=ports multiple><option>Cork</select></label>
      <button type=button onclick="this.form.ports.append(this.form.spare[1])">Take</button>`;
    await click((await visit(controls)).$('button'));
    expect(noticeOf((await visit(controls)).draft)).to.include('Ports: Lima');
  });
});

describe('text that a listener derived', () => {
  it('is left to that listener, which follows only while no one else writes there', async () => {
    const { visit } = formSite();
    const controls = `<input name=title onchange="const { slug } = this.form; if (!slug.own) slug.value = this.value.toLowerCase()">
      <input name=slug onchange="this.own = true">`;
    pick((await visit(controls)).field('title'), 'Seals');
    const page = await visit(controls);
    expect([sent(page.form), page.draft.pending]).to.eql(['title=Seals&slug=seals', []]);
    pick(page.field('title'), 'Terns');
    expect(sent(page.form)).to.equal('title=Terns&slug=terns');
  });
});
