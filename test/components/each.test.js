import { expect } from 'chai';
import { cacheGetters, observable, snapshot } from '../../src/index.js';
import { stateOf } from '../../src/models/observed.js';
import {
  click,
  mount,
  mountForm,
  mountScope,
  press,
  retype,
  takeLog,
  takeWarnings,
  tick,
  type,
} from '../support/dom.js';

const texts = (elements) => elements.map((element) => element.textContent.trim());
const named = (...names) => names.map((name) => ({ name }));

describe('data-bound-each', () => {
  it('repeats rows and their cells in a table, where positions count only those', async () => {
    const { $, $$, model } = await mountScope(
      `<table><tr data-bound-each="rows">
        <th data-bound-text="$index"></th><td data-bound-each="$item" data-bound-text="$item"></td>
      </tr></table>`,
      { rows: [['a', 'b'], ['c']] },
    );
    const shown = () => [...$('table').rows].map((row) => texts([...row.cells]).join(''));
    expect(shown()).to.eql(['0ab', '1c']);
    expect(texts($$('tr:first-child > :nth-child(2)'))).to.eql(['a']);
    const [first, second] = $$('tr');
    model.rows.reverse();
    model.rows[0].push('d');
    await tick();
    expect(shown()).to.eql(['0cd', '1ab']);
    expect($$('tr')).to.have.ordered.members([second, first]);
    model.rows = [];
    await tick();
    model.rows = [['e']];
    await tick();
    expect(shown()).to.eql(['0e']);
  });

  it('draws shapes in SVG, whose events get their item', async () => {
    const { $$, model } = await mountScope(
      `<svg width="90" height="30"><circle data-bound-each="dots" cy="15" r="9"
        data-bound-attr="cx: x; class.on: $item is $root.picked" data-bound-on="click: $root.pick"/></svg>`,
      {
        dots: [{ x: 15 }, { x: 60 }],
        picked: null,
        pick(dot) {
          this.picked = dot;
        },
      },
    );
    await click($$('circle')[1]);
    expect(model.picked).to.equal(model.dots[1]);
    expect($$('.on').map((dot) => dot.cx.baseVal.value)).to.eql([60]);
  });

  it('gives a select options, among which its bound value is found whenever they come', async () => {
    const { $, model } = await mountScope(
      `<select data-bound-attr="value: size"><option value="">None</option>
        <option data-bound-each="sizes" data-bound-text="$item"></option></select>`,
      { size: 'M', sizes: ['S', 'M'] },
    );
    expect([$('select').length, $('select').value]).to.eql([3, 'M']);
    model.size = 'L';
    await tick();
    model.sizes.push('L');
    await tick();
    expect($('select').value).to.equal('L');
  });

  it('gives options to the selects of a form, and leaves their values alone', async () => {
    const model = observable({ a: 'M', b: 'M', sizes: ['S', 'M'] });
    const options = '<option data-bound-each="sizes" data-bound-text="$item"></option>';
    const { $, form } = await mountForm(
      `<select name="a">${options}</select><bound-select name="b" label="B">${options}</bound-select>`,
      { model },
    );
    await tick();
    expect([$('select').value, $('bound-select').value, model.a, model.b]).to.eql([...'MMMM']);
    expect([form.dirty, form.errors]).to.eql([false, {}]);
  });

  it('keeps a row by its data-bound-key when the items are replaced', async () => {
    const { $$, model } = await mountScope(
      '<p data-bound-each="rows" data-bound-key="id" data-bound-text="name"></p>',
      { rows: [{ id: 1, name: 'a' }] },
    );
    const [row] = $$('p');
    model.rows = [
      { id: 2, name: 'b' },
      { id: 1, name: 'A' },
    ];
    await tick();
    expect(texts($$('p'))).to.eql(['b', 'A']);
    expect($$('p')[1]).to.equal(row);
  });

  it('keeps two lists in one parent apart, and moves a group with the rows that it has', async () => {
    const { $$, model } = await mountScope(
      `<bound-list path="groups"><dl><template><dt data-bound-text="name"></dt>
        <dd data-bound-each="early" data-bound-text="$item"></dd>
        <dd data-bound-each="late" data-bound-text="$item"></dd></template></dl></bound-list>`,
      {
        groups: [
          { name: 'A', early: [1, 2], late: [3] },
          { name: 'B', early: [], late: [4] },
          { name: 'C', early: [5], late: [] },
        ],
      },
    );
    const after = async (change) => (change(), await tick(), texts($$('dt,dd')).join(''));
    expect(await after(() => model.groups[1].early.push(0))).to.equal('A123B04C5');
    expect(await after(() => model.groups.reverse())).to.equal('C5B04A123');
    expect(await after(() => (model.groups[2].early = []))).to.equal('C5B04A3');
    expect(await after(() => model.groups.splice(1, 1))).to.equal('C5A3');
    expect(await after(() => (model.groups = []))).to.equal('');
  });

  it('repeats one of our elements, or the content of a <template>', async () => {
    const { $$ } = await mountScope(
      `<bound-label data-bound-each="rows" path="name"></bound-label>
      <template data-bound-each="rows"><i data-bound-text="name"></i><i>,</i></template>`,
      { rows: named('a', 'b'), name: 'outer' },
    );
    expect(texts($$('bound-label,i')).join('')).to.equal('aba,b,');
  });

  it('edits, moves, removes and undoes rows in a form, whose model gets nothing from the original', async () => {
    const model = observable({ rows: named('a', 'b') });
    const { $$, form } = await mountForm(
      `<p data-bound-each="rows"><input name="name"><bound-checkbox name="on">On</bound-checkbox>
        <button data-bound-action="up">Up</button><button data-bound-action="remove">Remove</button></p>`,
      { model },
    );
    const names = () => $$('input').map((input) => input.value);
    $$('input')[1].focus();
    await press('End');
    await type($$('input')[1], '!');
    await click($$('button')[2]);
    await click($$('button')[3]);
    expect(snapshot(model)).to.eql({ rows: [{ name: 'b!', on: false }] });
    form.undo();
    await tick();
    expect(names()).to.eql(['b!', 'a']);
    form.reset();
    await tick();
    expect(names()).to.eql(['a', 'b']);
  });

  it('edits and removes the real items of a cached getter, in a form and outside one', async () => {
    const markup = `<p data-bound-each="sorted"><bound-text-field path="name" label="Name"></bound-text-field>
      <button data-bound-action="remove">Remove</button></p>`;
    for (const inForm of [true, false]) {
      const model = observable({
        rows: named('c', 'a', 'b'),
        get sorted() {
          return this.rows.toSorted((a, b) => a.name.localeCompare(b.name));
        },
      });
      cacheGetters(model, ['sorted']);
      const { $$, form } = await (inForm
        ? mountForm(markup, { model })
        : mountScope(markup, model));
      const fields = () => $$('bound-text-field');
      await retype(fields()[0], 'z');
      expect(fields().map(({ value }) => value)).to.eql([...'zbc']);
      await click($$('button')[1]);
      expect(snapshot(model.rows)).to.eql(named('c', 'z'));
      if (inForm) expect(form.dirty).to.equal(true);
    }
  });

  it('holds no subscription off the page, and has the same rows when it returns', async () => {
    const { $, $$, first, model } = await mountScope(
      '<ul><li data-bound-each="rows"><b data-bound-each="tags" data-bound-text="name"></b></li></ul>',
      { rows: [{ tags: named('a') }] },
    );
    const [list, tag] = [$('ul'), $('b')];
    const [{ tags }] = model.rows;
    list.remove();
    await tick();
    for (const each of [model, model.rows, tags, tags[0]])
      expect(stateOf(each).watchedKeys()).to.eql([]);
    tags.push({ name: 'b' });
    tags[0].name = 'A';
    first.append(list);
    await tick();
    expect(texts($$('b'))).to.eql(['A', 'b']);
    expect($('b')).to.equal(tag);
  });

  it('comes to life in a copy of the page, with rows or without', async () => {
    const markup = `<p data-bound-each="rows" data-bound-text="name"></p><p>|</p>
      <p data-bound-each="none" data-bound-text="name"></p>`;
    const { first } = await mountScope(markup, { rows: named('a', 'b'), none: [] });
    const { $$ } = await mountScope(first.innerHTML, { rows: named('c'), none: named('d') });
    expect(texts($$('p'))).to.eql(['c', '|', 'd']);
  });

  it('leaves alone a copy of one row, such as a drag library makes', async () => {
    const { $, $$ } = await mountScope('<p data-bound-each="rows" data-bound-text="name"></p>', {
      rows: named('a'),
      name: 'outer',
    });
    $('p').after($('p').cloneNode(true));
    await tick();
    expect(texts($$('p'))).to.eql(['a', 'a']);
  });

  it('does nothing in data-bound-ignore, in a row too', async () => {
    const foreign = '<div data-bound-ignore><i data-bound-each="$root.rows">x</i></div>';
    const { $$ } = await mountScope(
      `${foreign}<p data-bound-each="one"><b></b></p>
      <section data-bound-each="one">${foreign}</section>`,
      { rows: [1, 2, 3], one: [1] },
    );
    expect(texts($$('i'))).to.eql(['x', 'x']);
  });

  it('names the element for a malformed path or key, and for a value that is no array', async () => {
    await mountScope(
      `<i data-bound-each="a b"></i><b data-bound-each="rows" data-bound-key="a..b"></b>
      <u data-bound-each="count"></u>`,
      { rows: [], count: 1 },
    );
    const log = takeLog();
    expect(log).to.have.length(3);
    expect(log[0]).to.match(/^<i data-bound-each="a b">: Unexpected " "/);
    expect(log[1]).to.match(/^<b data-bound-each="rows">: Unexpected "\."/);
    expect(log[2]).to.equal('<u data-bound-each="count">: Its path must lead to an array.');
  });

  it('is named as the fix for a <template> inside SVG, once, and the rest works', async () => {
    const shape = '<template><circle data-bound-attr="r: radius"/></template>';
    for (const markup of [
      `<bound-list path="dots"><svg>${shape}</svg></bound-list>`,
      `<svg><bound-list path="dots">${shape}</bound-list></svg>`,
      `<svg>${shape.replace('<template', '<template data-bound-each="dots"')}</svg>`,
      `<p data-bound-each="dots"><svg>${shape}</svg></p>`,
    ]) {
      const { $ } = await mountScope(`${markup}<b data-bound-text="dots.length"></b>`, {
        dots: [{ radius: 1 }, { radius: 2 }],
      });
      expect([$('b').textContent, ...takeLog()], markup).to.eql([
        '2',
        '<template>: SVG has no templates. Put data-bound-each on the shape that is to be repeated.',
      ]);
    }
    expect(await takeWarnings()).to.eql([]);
  }).timeout(10_000);

  it('says so when it stands on the outermost scope', async () => {
    await mount('<bound-scope data-bound-each="rows"></bound-scope>', { model: { rows: [] } });
    expect(takeLog().join()).to.match(/data-bound-each="rows">: It has no model/);
  });
});
