// Stand-ins that treat their control as widgets of their kind do.
import { expect } from 'chai';
import { click, eventually, retype, type } from '../support/dom.js';
import { buttonOf, formSite, pendingOf, pick, sent } from './visits.js';

const native = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');

describe('a draft under a widget', () => {
  afterEach(() => delete window.AutoNumeric);

  it('writes through the setter of an input mask', async () => {
    const { visit } = formSite();
    await retype((await visit('<input name=tel value=12>')).field('tel'), '34');
    const page = await visit('<input name=tel value=12>', 'restore=ask');
    let digits;
    Object.defineProperty(page.field('tel'), 'value', {
      get: () => digits,
      set(text) {
        native.set.call(this, `(${(digits = text)})`);
      },
    }).value = '12';
    await click(buttonOf(page.draft, 'Apply'));
    expect([digits, sent(page.form), page.draft.pending]).to.eql(['34', 'tel=(34)', []]);
  });

  it('keeps the number of an AutoNumeric input, and not its formatted text', async () => {
    const numberIn = (input) => ({
      getNumericString: () => input.value.replaceAll('.', ''),
      set: (number) => (input.value = Number(number).toLocaleString('de')),
    });
    window.AutoNumeric = { getAutoNumericElement: numberIn };
    const { visit, stored } = formSite();
    await type((await visit('<input name=sum>')).field('sum'), '1.234');
    const page = await visit('<input name=sum>');
    expect([sent(page.form), page.draft.pending]).to.eql(['sum=1.234', []]);
    expect(stored()).to.include('1234');
  });

  it('leaves a widget alone whose control the server has made read-only', async () => {
    const { visit } = formSite();
    await type((await visit('<input name=a>')).field('a'), 'x');
    const page = await visit('<input name=a readonly>');
    Object.defineProperty(page.field('a'), 'value', native);
    page.draft.restore();
    expect([sent(page.form), pendingOf(page.draft)]).to.eql(['a=', [['a', 'x', '']]]);
  });

  it('takes a choice back if a widget then starts and shows none', async () => {
    const { visit } = formSite();
    const select = '<select name=s><option value="">None<option>plum</select>';
    pick((await visit(select)).field('s'), 'plum');
    const start = `onerror="this.previousSibling.hidden = true; this.outerHTML = '<input role=combobox>'"`;
    const page = await visit(`${select}<img src="data:," ${start}>`);
    expect([sent(page.form), pendingOf(page.draft)]).to.eql(['s=', [['s', 'plum', '']]]);
  });

  for (const [what, picture, state] of [
    ['a slider that ignores it', '<div role=slider>20</div>', ['a=20', [['a', '21', '20']]]],
    ['a slider that follows it', '<div role=slider class=follows>20</div>', ['a=21', []]],
    ['a search box', '<input role=combobox>', ['a=21', []]],
  ]) {
    it(`sends ${state[0]} from a hidden input beside ${what}`, async () => {
      const { visit } = formSite();
      const controls = `<form onchange="for (const each of this.querySelectorAll('.follows')) each.textContent = a.value">
        <input type=hidden data-draft name=a value=20>${picture}</form>`;
      pick((await visit(controls)).field('a'), '21');
      const page = await visit(controls);
      await eventually(() => expect([sent(page.form), pendingOf(page.draft)]).to.eql(state));
    });
  }
});
