import { expect } from 'chai';
import { click, part, press, tick, type } from '../support/dom.js';
import { buttonOf, formSite, noticeOf } from './visits.js';

function choose(input, name) {
  const transfer = new DataTransfer();
  transfer.items.add(new File(['grey'], name));
  input.files = transfer.files;
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

describe('the notice’s words', () => {
  it('name what was restored in the page’s order, by label or column heading', async () => {
    const { visit } = formSite();
    const controls = `<label>Harbour <input name=a></label><table><tr><th colspan=2>Ship<th>Tons
      <tr><td><td><td><input name=b placeholder=0></table><input name=c>`;
    const page = await visit(controls);
    for (const name of ['b', 'a']) await type(page.field(name), 'x');
    expect(part((await visit(controls)).draft, 'names').textContent).to.equal('Harbour, Tons');
  });

  it('name a file that was not kept, until it is chosen again or dismissed', async () => {
    const { visit } = formSite();
    const controls =
      '<label>Scan <input type=file name=f></label><input type=file name=g data-transient>';
    let page = await visit(controls);
    choose(page.field('f'), 'wing.txt');
    choose(page.field('g'), 'private.txt');
    page = await visit(controls);
    expect([part(page.draft, 'names').textContent, page.draft.pending]).to.eql([
      'Scan: wing.txt',
      [],
    ]);
    await tick(choose(page.field('f'), 'tail.txt'));
    expect(noticeOf(page.draft)).to.equal('');
    await click(buttonOf((await visit(controls)).draft, 'Dismiss'));
    expect(noticeOf((await visit(controls)).draft)).to.equal('');
  });

  for (const [how, take] of Object.entries({
    empties: "this.value = ''",
    replaces: 'this.outerHTML = this.outerHTML',
  })) {
    it(`name the files that a page has taken from an input, which it ${how}`, async () => {
      const { visit } = formSite();
      const controls = `<label>Scan <input type=file name=f onchange="${take}"></label>`;
      const page = await visit(controls);
      for (const name of ['wing.txt', 'tail.txt']) await tick(choose(page.field('f'), name));
      expect(noticeOf(page.draft)).to.equal('');
      expect(noticeOf((await visit(controls)).draft))
        .to.include('wing.txt')
        .and.include('tail.txt');
    });
  }

  it('name a control by the label beside it, or else by its fieldset', async () => {
    const { visit } = formSite();
    const controls =
      '<fieldset><legend>Notes</legend><label>Why</label><input name=a><input name=b></fieldset>';
    for (const input of (await visit(controls)).$$('input')) await type(input, 'x');
    expect(part((await visit(controls)).draft, 'names').textContent).to.equal('Why, Notes');
  });

  it('leave out a control that is not sent, unless the form sends nothing by name', async () => {
    for (const [more, isTold] of [
      ['<input name=a>', false],
      ['', true],
    ]) {
      const { visit } = formSite();
      await type((await visit(`<input id=sieve>${more}`)).$('#sieve'), 'co');
      const page = await visit(`<input id=sieve>${more}`);
      expect([page.$('#sieve').value, !!noticeOf(page.draft)]).to.eql(['co', isTold]);
    }
  });

  const boundForm = (data, controls) =>
    `<bound-form><script type="application/json">${JSON.stringify(data)}</script><form>${controls}<button>Go</button></form></bound-form>`;

  it('leave out a move between steps', async () => {
    const { visit } = formSite();
    const steps = boundForm(
      { step: 0 },
      '<bound-steps path=step><div data-step=A><input name=a></div><div data-step=B><input name=b></div></bound-steps>',
    );
    await click((await visit(steps)).field('a'));
    await press('Enter');
    const page = await visit(steps);
    expect([page.$('bound-form').data.step, noticeOf(page.draft)]).to.eql([1, '']);
  });

  it('give a list in a conflict as rows', async () => {
    const { visit } = formSite();
    const order = (qty) =>
      boundForm(
        {
          lines: [
            { name: 'Sencha', qty },
            { name: 'Teapot', qty: 2 },
          ],
        },
        '<bound-list path=lines><template><input name=name></template></bound-list>',
      );
    await click((await visit(order(20))).$('input'));
    await press('End', '!');
    expect(part((await visit(order(5))).draft, 'value').innerText).to.equal(
      'Sencha!, 20\nTeapot, 2',
    );
  });
});

describe('the notice’s place', () => {
  afterEach(() => scrollTo(0, 0));

  const isOnTop = (draft) => {
    const button = buttonOf(draft, 'Discard');
    const { x, y, width, height } = button.getBoundingClientRect();
    return document.elementFromPoint(x + width / 2, y + height / 2) === draft;
  };

  for (const [where, attributes, more] of [
    ['above the window', 'style="display:block;margin-top:-500px"', ''],
    [
      'under a bar',
      '',
      '<div style="position:fixed;inset:0 0 auto;height:150px;z-index:99999"></div>',
    ],
  ]) {
    it(`is in sight though the element stands ${where}, and the focus stays`, async () => {
      const { visit } = formSite(attributes);
      const controls = `<form><input name=a style="margin-top:600px"></form>${more}`;
      await type((await visit(controls)).field('a'), 'x');
      document.activeElement.blur();
      scrollTo(0, 0);
      const { draft } = await visit(controls);
      expect([isOnTop(draft), document.activeElement.localName]).to.eql([true, 'body']);
      await press('Shift');
      expect(part(draft, 'notice').matches(':popover-open')).to.equal(!!more);
    });
  }
});
