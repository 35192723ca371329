import { expect } from 'chai';
import { stateOf } from '../../src/models/observed.js';
import { click, mountScope, press, retype, takeLog, tick, type } from '../support/dom.js';

describe('"is" in data-bound-attr', () => {
  it('compares a path with a text, a number or another path, strictly', async () => {
    const { $, model } = await mountScope(
      `<p data-bound-attr="aria-selected: tab is 'a; b'; class.one: n is 1; hidden: n is not m;
        class.same: $root.pet is pets[0]; class.text: n is '1'"></p>`,
      { tab: 'a; b', n: 1, m: 1, pet: null, pets: [{}] },
    );
    const state = () => [$('p').ariaSelected, $('p').className, $('p').hidden];
    expect(state()).to.eql(['true', 'one', false]);
    Object.assign(model, { tab: 'a', n: '1', pet: model.pets[0] });
    await tick();
    expect(state()).to.eql(['false', 'text same', true]);
  });

  for (const clause of ['id is $root.current.id', '$parent.current.id is id']) {
    it(`wakes only the two rows that change, for "${clause}"`, async () => {
      let reads = 0;
      const rows = Array.from({ length: 50 }, (_, at) => ({
        at,
        get id() {
          reads++;
          return this.at;
        },
      }));
      const { $$, model } = await mountScope(
        `<p data-bound-each="rows" data-bound-attr="class.on: ${clause}" data-bound-text="at"></p>`,
        { rows, current: { id: 3 } },
      );
      const on = async () => (await tick(), $$('.on').map((row) => row.textContent));
      reads = 0;
      model.current = { id: 7 };
      expect([await on(), reads]).to.eql([['7'], 2]);
      model.rows[9].at = 7;
      expect(await on()).to.eql(['7', '7']);
      model.current = null;
      model.rows.push({ id: 1, at: 'new' });
      expect(await on()).to.eql([]);
      model.current = { id: 1 };
      expect(await on()).to.eql(['1', 'new']);
      model.rows = [];
      await tick();
      expect(stateOf(model).watchedKeys()).to.eql(['rows']);
      model.current.id = 2;
      model.rows = rows;
      expect(await on()).to.eql(['2']);
    });
  }

  it('reports a malformed comparison, argument or plural once for all rows, and the rest works', async () => {
    const { $$ } = await mountScope(
      `<p data-bound-each="rows"><i data-bound-attr="class.on: n is; title: n"></i>
        <u data-bound-on="click: $root.sort(n)"></u>
        <b data-bound-text="n" data-bound-format="plural:one=# item"></b></p>`,
      { rows: [{ n: 1 }, { n: 2 }] },
    );
    expect($$('i,b').map((each) => each.title + each.textContent)).to.eql([...'1122']);
    const log = takeLog().sort();
    expect(log).to.have.length(3);
    expect(log[0]).to.match(/^<b>: The format "plural:one=# item" has no "other"\. Write it like/);
    expect(log[1]).to.match(/^<i>: Cannot read "class.on: n is" in data-bound-attr\. Compare as/);
    expect(log[2]).to.match(/^<u>: Cannot read "click: \$root.sort\(n\)".*sortBy\('qty'\)/);
  });
});

describe('arguments and plurals', () => {
  it('passes a literal in place of the item, and the event after it', async () => {
    const calls = [];
    const { $$ } = await mountScope(
      [`'a;(b)'`, '0', '-1.5', `''`]
        .map((literal) => `<button data-bound-on="click: take(${literal})">Go</button>`)
        .join(''),
      { take: (value, event) => calls.push([value, event.type]) },
    );
    for (const button of $$('button')) await click(button);
    expect(calls).to.eql(['a;(b)', 0, -1.5, ''].map((value) => [value, 'click']));
  });

  it('picks a plural by the nearest lang, and shows it as text', async () => {
    const format = 'plural:0=<i>None</i>|one=# file|other=# files';
    const { $, model } = await mountScope(
      `<p lang="en"><b data-bound-text="n" data-bound-format="${format}"></b>/<bound-label
        path="n" format="${format}"></bound-label></p>`,
      { n: 0 },
    );
    expect($('p').textContent).to.equal('<i>None</i>/<i>None</i>');
    model.n = 1.5;
    await tick();
    expect($('p').textContent).to.equal('1.5 files/1.5 files');
    $('p').lang = 'fr';
    await tick();
    expect($('p').textContent).to.equal('1,5 file/1,5 file');
  });
});

describe('a bound value or checked', () => {
  it('follows the model after the user has touched the control, and fires nothing', async () => {
    const { $, $$, box, model } = await mountScope(
      `<input data-bound-attr="value: text"><textarea data-bound-attr="value: text"></textarea>
      <select data-bound-attr="value: text"><option>a<option>b<option>c</select>
      <input type="checkbox" data-bound-attr="checked: on">
      <input type="radio" name="r" data-bound-attr="checked: text is 'c'">
      <input type="radio" name="r" data-bound-attr="checked: text is 'b'">
      <select multiple><option data-bound-attr="selected: on">x</select>`,
      { text: 'b', on: true },
    );
    const values = () => $$('[data-bound-attr^=value]').map((control) => control.value);
    const checked = () =>
      $$('input[type],[multiple] option').map((each) => each.matches(':checked'));
    expect([values(), checked()]).to.eql([[...'bbb'], [true, false, true, true]]);
    for (const control of $$('input:not([type]),textarea')) await type(control, '!');
    for (const toggle of $$('input[type]')) await click(toggle);
    await click($('[type=checkbox]'));
    $('[multiple] option').selected = true;
    let events = 0;
    for (const name of ['input', 'change']) box.addEventListener(name, () => events++);
    Object.assign(model, { text: 'c', on: false });
    await tick();
    expect([values(), checked(), events]).to.eql([[...'ccc'], [false, true, false, false], 0]);
    model.text = null;
    await tick();
    expect(values()).to.eql(['', '', '']);
  });

  it('keeps the caret, and a number that is being typed', async () => {
    const { $$, model } = await mountScope(
      `<input data-bound-attr="value: text" data-bound-on="input: shout">
      <input type="number" data-bound-attr="value: n" data-bound-on="input: count">`,
      {
        text: 'AD',
        n: 0,
        shout(_, { target }) {
          this.text = target.value.toUpperCase();
        },
        count(_, { target }) {
          this.n = target.value ? target.valueAsNumber : null;
        },
      },
    );
    const [text, number] = $$('input');
    text.focus();
    text.setSelectionRange(1, 1);
    await press('b', 'c');
    await retype(number, '-1.05');
    await press('Backspace', '7');
    expect([text.value, number.value, model.n]).to.eql(['ABCD', '-1.07', -1.07]);
  });
});
