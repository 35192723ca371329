import { expect } from 'chai';
import fc from 'fast-check';
import { observable, snapshot } from '../../src/index.js';
import {
  click,
  control,
  errorOf,
  leave,
  mount,
  mountForm,
  press,
  tick,
  type,
} from '../support/dom.js';
import { runs } from '../support/runs.js';

const buttons = ['up', 'down', 'remove']
  .map((action) => `<button data-bound-action="${action}">${action}</button>`)
  .join('');
const texts = (elements) => elements.map((element) => element.textContent);
const table = `<bound-list path="rows" new-item='{"name":"new","n":0}'><table><tbody><template>
  <tr><td><input name="name"></td><td><bound-number-field name="n"></bound-number-field></td><td>${buttons}</td></tr>
</template><tr id="total"></tr></tbody></table><button data-bound-action="add">Add</button></bound-list><button id="go">Go</button>`;
const threeRows = () => observable({ rows: ['a', 'b', 'c'].map((name) => ({ name, n: 1 })) });

describe('bound-list', () => {
  it('nests, and gives rows $index, $item, $parent and $root', async () => {
    const model = observable({ title: 'T', groups: [{ name: 'g', tags: ['x', 'y'] }] });
    const label = (path) => `<bound-label path="${path}"></bound-label>`;
    const { $$ } = await mount(
      `<bound-list path="groups"><template><bound-list path="tags"><ul><template><li>${['$root.title', '$parent.name', '$parent.$index', '$index', '$item'].map(label).join('')}</li></template></ul></bound-list></template></bound-list>`.replace(
        /^/,
        '<bound-scope>',
      ),
      { model },
    );
    expect(texts($$('ul>li'))).to.deep.equal(['Tg00x', 'Tg01y']);
    model.groups[0].tags.shift();
    model.groups.unshift({ name: 'h', tags: ['z'] });
    await tick();
    expect(texts($$('ul>li'))).to.deep.equal(['Th00z', 'Tg10y']);
  });

  it('shows any sequence of lists, and keeps the element of each item', async () => {
    const model = observable({ rows: [] });
    const { $$ } = await mount(
      '<bound-list path="rows" key="id"><template><p><bound-label path="id"></bound-label></p></template></bound-list>',
      { model },
    );
    for (const ids of fc.sample(fc.shuffledSubarray([1, 2, 3, 4, 5, 6, 7]), {
      seed: 1,
      numRuns: runs(60),
    })) {
      const before = new Map($$('p').map((row) => [row.textContent, row]));
      model.rows = ids.map((id) => ({ id }));
      await Promise.resolve();
      expect(texts($$('p'))).to.deep.equal(ids.map(String));
      for (const row of $$('p')) expect(before.get(row.textContent) ?? row).to.equal(row);
    }
  });

  it('edits a real table with buttons that need no script, and Enter presses none of them', async () => {
    const model = threeRows();
    const { $, $$, submits } = await mountForm(table, { model });
    await click($('[data-bound-action=add]'));
    expect(document.activeElement).to.equal($$('input')[3]);
    await click($$('[data-bound-action=up]')[3]);
    await click($$('[data-bound-action=down]')[0]);
    $$('[data-bound-action=remove]')[1].focus();
    await press('Enter');
    expect(document.activeElement).to.equal($$('[data-bound-action=remove]')[1]);
    $('input').focus();
    await press('Enter');
    expect(submits.map(({ rows }) => rows.map(({ name }) => name))).to.deep.equal([
      ['b', 'new', 'c'],
    ]);
    expect($('tbody').lastElementChild.id).to.equal('total');
  });

  it('lets focus, drafts and errors follow their row through remove and reorder', async () => {
    const model = threeRows();
    const { form, $$ } = await mountForm(table, { model });
    const [draft, name] = [$$('bound-number-field')[2], $$('input')[1]];
    await type(draft, 'x');
    await leave(draft);
    form.setErrors({ 'rows[1].name': 'Taken' });
    name.focus();
    model.rows.shift();
    model.rows.reverse();
    await tick();
    expect([
      $$('bound-number-field')[0],
      $$('input')[1],
      document.activeElement,
    ]).to.have.ordered.members([draft, name, name]);
    expect([control(draft).value.includes('x'), !!errorOf(draft), errorOf(name)]).to.deep.equal([
      true,
      true,
      'Taken',
    ]);
    expect(Object.keys(form.errors).sort()).to.deep.equal(['rows[0].n', 'rows[1].name']);
    model.rows.reverse();
    await tick();
    expect(document.activeElement).to.equal(name);
    await type(name, '!');
    expect(model.rows[0].name).to.have.length(2).and.include('b');
  });

  it('keeps the element of a primitive row while it is edited, even into an equal of its neighbour', async () => {
    const model = observable({ tags: ['ab', '', 'a'] });
    const { $$ } = await mountForm(
      `<bound-list path="tags"><template><p><bound-text-field path="$item"></bound-text-field>${buttons}</p></template></bound-list>`,
      { model },
    );
    const fields = $$('bound-text-field');
    await type(fields[1], 'ab');
    expect([snapshot(model.tags), document.activeElement]).to.deep.equal([
      ['ab', 'ab', 'a'],
      fields[1],
    ]);
    await click($$('[data-bound-action=remove]')[0]);
    expect($$('bound-text-field')).to.have.ordered.members(fields.slice(1));
  });

  it('keeps the native radios of each row apart', async () => {
    const model = observable({ rows: [{ size: 's' }, { size: 'm' }] });
    const { native, $$ } = await mountForm(
      '<bound-list path="rows"><template><p><input type="radio" name="size" value="s"><input type="radio" name="size" value="m"></p></template></bound-list>',
      { model },
    );
    expect([...new FormData(native)].join(' ')).to.equal('rows[0].size,s rows[1].size,m');
    model.rows.reverse();
    await tick();
    expect([...new FormData(native)].join(' ')).to.equal('rows[0].size,m rows[1].size,s');
    await click($$('input')[0]);
    expect(snapshot(model.rows)).to.deep.equal([{ size: 's' }, { size: 's' }]);
  });

  it('repeats a template whose children a framework filled, properties included', async () => {
    const { form, native, $, $$, submits } = await mountForm(
      '<bound-list path="rows"></bound-list>',
      { model: threeRows() },
    );
    const template = document.createElement('template');
    const row = template.appendChild(document.createElement('p'));
    row.innerHTML = '<input name="name" required><bound-label></bound-label>';
    Object.assign(row.lastChild, { path: 'n', format: (n) => `#${n}` });
    $('bound-list').append(template);
    await tick();
    native.requestSubmit();
    expect([
      texts($$('bound-list>p')),
      new FormData(native).getAll('name'),
      submits.length,
    ]).to.deep.equal([['#1', '#1', '#1'], ['a', 'b', 'c'], 1]);
    expect(Object.keys(form.data)).to.deep.equal(['rows']);
    row.append('!');
    await tick();
    expect(texts($$('bound-list>p'))).to.deep.equal(['#1!', '#1!', '#1!']);
  });

  it("copies properties that a framework set in a template's content, at any depth", async () => {
    const { first, $$ } = await mount('<bound-list></bound-list>', {
      model: [{ tags: ['a', 'b'] }],
    });
    const template = document.createElement('template');
    template.innerHTML =
      '<bound-list><template><bound-label></bound-label></template></bound-list>';
    const inner = Object.assign(template.content.firstChild, { path: 'tags' });
    inner.firstChild.content.firstChild.path = '$index';
    first.append(template);
    await tick();
    expect(texts($$('bound-label'))).to.deep.equal(['0', '1']);
  });

  it('is stored whole, is clean after loading, and reset brings back the very rows', async () => {
    class Line {
      name = 'a';
    }
    const line = new Line();
    const store = new Map();
    const { form, $ } = await mountForm(table, { model: { rows: [line] }, store });
    expect(form.dirty).to.equal(false);
    await click($('[data-bound-action=add]'));
    await click($('[data-bound-action=remove]'));
    const again = await mountForm(table, { store });
    expect([snapshot(again.form.data), again.form.dirty]).to.deep.equal([
      { rows: [{ name: 'new', n: 0 }] },
      false,
    ]);
    form.reset();
    expect([form.data.rows[0] === line, form.data.rows.length, form.dirty]).to.deep.equal([
      true,
      1,
      false,
    ]);
  });
});
