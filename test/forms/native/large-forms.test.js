// Work that would grow by the square of a form's size, counted and not timed.
import { expect } from 'chai';
import { observable, snapshot } from '../../../src/index.js';
import { click, mountForm, tick, type, unique } from '../../support/dom.js';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const boxes = (count, name = () => 'ids[]') =>
  times(count, (at) => `<input type="checkbox" name="${name(at)}" value="${at}">`).join('');

/** How often `action` reads this member of a prototype. */
async function readsOf(prototype, name, action) {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  let reads = 0;
  Object.defineProperty(prototype, name, {
    get() {
      reads++;
      return descriptor.get ? descriptor.get.call(this) : descriptor.value;
    },
  });
  try {
    await action();
    await tick();
  } finally {
    Object.defineProperty(prototype, name, descriptor);
  }
  return reads;
}

describe('a script that clicks every box', () => {
  for (const [title, name] of [['of one name'], ['of many names', (at) => `box${at}`]]) {
    it(`${title} has each read a bounded number of times`, async () => {
      const reads = [];
      for (const count of [100, 400]) {
        const { form, $$ } = await mountForm(boxes(count, name));
        const clickAll = () => $$('input').forEach((box) => box.click());
        reads.push(await readsOf(HTMLInputElement.prototype, 'checked', clickAll));
        expect(Object.values(snapshot(form.data)).flat().filter(Boolean)).to.have.length(count);
      }
      expect(reads[1] / reads[0]).to.be.below(5);
    });
  }

  it('finds them all in the form’s data at once, and in the model when it has ended', async () => {
    const model = observable({ ids: [] });
    const { form, $$ } = await mountForm(boxes(100), { model });
    for (const box of $$('input')) box.click();
    expect(form.data.ids).to.have.length(100);
    for (const box of $$('input')) box.click();
    await tick();
    expect(model.ids).to.have.length(0);
  });

  it('has the last word if it then sets the model', async () => {
    const model = observable({ ids: [] });
    const { $$ } = await mountForm(boxes(100), { model });
    for (const box of $$('input')) box.click();
    model.ids = ['7'];
    await tick();
    expect([[...model.ids], $$(':checked').map(({ value }) => value)]).to.eql([['7'], ['7']]);
  });
});

describe('a large form', () => {
  it('is searched once for all of its hidden inputs', async () => {
    const markup = times(50, (at) => `<input type="hidden" name="h${at}">`).join('');
    expect(await readsOf(Element.prototype, 'querySelectorAll', () => mountForm(markup))).below(25);
  });

  it('finds no default again for rows that move', async () => {
    const { form } = await mountForm(
      '<bound-list path="rows"><template><input name="n"></template></bound-list>',
      { model: { rows: times(50, (n) => ({ n })) } },
    );
    expect(await readsOf(Node.prototype, 'cloneNode', () => form.data.rows.shift())).below(5);
  });

  it('has numbered rows as its default, to reset to, clear to and store', async () => {
    const store = `local:${unique()}`;
    const row = (at) =>
      `<input type="hidden" name="rows[${at}][id]" value="${at}"><input name="rows[${at}][n]" value="n${at}">`;
    const markup = times(4, row).join('');
    const defaults = times(4, (at) => ({ id: `${at}`, n: `n${at}` }));
    const { form, $ } = await mountForm(markup, { store });
    expect(form.dirty).to.equal(false);
    await type($('[name="rows[2][n]"]'), 'x');
    await form.flush();
    const again = await mountForm(markup, { store });
    expect(snapshot(again.form.data.rows)).to.eql(snapshot(form.data.rows));
    form.reset();
    expect(snapshot(form.data.rows)).to.eql(defaults);
    await again.form.clear();
    expect(snapshot(again.form.data.rows)).to.eql(defaults);
  });

  it('gives the model a list that it can change, after our checkboxes have shared one', async () => {
    const { form, $$ } = await mountForm(
      times(2, (at) => `<bound-checkbox name="ids" value="${at}">Box</bound-checkbox>`).join(''),
    );
    const [first, second] = $$('bound-checkbox');
    await click(first);
    first.checked = true;
    form.data.ids.push('1');
    await tick();
    expect([first.checked, second.checked]).to.eql([true, true]);
  });
});
