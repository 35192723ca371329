import { expect } from 'chai';
import fc from 'fast-check';
import { snapshot } from '../../src/index.js';
import { control, mountForm, retype, takeLog, tick } from '../support/dom.js';
import { runs } from '../support/runs.js';

const text = (name, value = '') =>
  `<bound-text-field name="${name}" label="Text" value="${value}"></bound-text-field>`;

const shown = (native) => [...native.querySelectorAll('[name]')].map((each) => control(each).value);

describe('fields whose name has []', () => {
  it('each have an item of the list, which is stored and comes back', async () => {
    const store = new Map();
    const markup = text('tags[]') + text('tags[]', 'b') + text('tags[]');
    const { form, native, $$ } = await mountForm(markup, { store });
    expect(form.dirty).to.equal(false);
    await retype($$('[name]')[0], 'a');
    await retype($$('[name]')[2], 'c');
    await form.flush();
    expect(snapshot(form.data)).to.eql({ tags: ['a', 'b', 'c'] });
    expect(new FormData(native).getAll('tags[]')).to.eql(['a', 'b', 'c']);
    expect(shown((await mountForm(markup, { store })).native)).to.eql(['a', 'b', 'c']);
  });

  it('keep their types, and share rows with native inputs', async () => {
    const { form } = await mountForm(`
      <bound-number-field name="n[]" label="N" value="1"></bound-number-field>
      <bound-select name="n[]" label="S"><option>x</option></bound-select>
      <input name="r[][a]" value="one"><bound-checkbox name="r[][ok]" label="OK" checked></bound-checkbox>
      ${text('r[][a]', 'two')}<bound-checkbox name="r[][ok]" label="OK"></bound-checkbox>`);
    const rows = [
      { a: 'one', ok: true },
      { a: 'two', ok: false },
    ];
    expect(snapshot(form.data)).to.eql({ n: [1, 'x'], r: rows });
  });

  it('are the whole list if they hold several values', async () => {
    const { form } = await mountForm(`
      <bound-select name="a[]" label="A" multiple><option selected>x</option></bound-select>
      <bound-checkbox name="b[]" label="B" value="1"></bound-checkbox>
      <bound-checkbox name="b[]" label="B" value="2" checked></bound-checkbox>`);
    expect(snapshot(form.data)).to.eql({ a: ['x'], b: ['2'] });
  });

  it('are counted in each row of a list by themselves', async () => {
    const model = { rows: [{ t: ['a', 'b'] }, { t: ['c', 'd'] }] };
    const { native } = await mountForm(
      `<bound-list path="rows"><template><p>${text('t[]')}${text('t[]')}</p></template></bound-list>`,
      { model },
    );
    expect(shown(native)).to.eql(['a', 'b', 'c', 'd']);
  });

  it('show a value that was stored in place of the list', async () => {
    const store = new Map([['tags', 'old']]);
    const { form, native } = await mountForm(text('tags[]'), { store });
    await form.flush();
    expect([shown(native), store.get('tags')]).to.eql([['old'], 'old']);
  });

  it('work by themselves beside a native input that is the whole list', async () => {
    const { native, $ } = await mountForm(`<input name="t[]" value="a">${text('t[]', 'b')}`);
    await retype($('bound-text-field'), 'c');
    expect(new FormData(native).getAll('t[]')).to.eql(['a', 'c']);
    expect(takeLog().join()).to.include('clashes');
  });

  for (const [name, dataOf] of [
    ['t[]', (values) => values],
    ['t[][n]', (values) => values.map((n) => ({ n }))],
  ]) {
    it(`take their text along as ${name} is added, removed and moved`, async () => {
      const step = fc.tuple(fc.nat(6), fc.nat(9), fc.nat(9));
      const run = async (steps) => {
        const { form, native, box } = await mountForm(text(name, 'a') + text(name, 'b'));
        const expected = new Map([...native.children].map((each) => [each, each.value]));
        const away = [];
        for (const [count, [action, from, to]] of steps.entries()) {
          const fields = [...native.children];
          const field = fields[from % fields.length];
          const before = fields[to % (fields.length + 1)] ?? null;
          if (action < 2) {
            const template = document.createElement('template');
            template.innerHTML = text(name, `new ${count}`) + (action ? text(name) : '');
            for (const each of template.content.children)
              expected.set(each, each.getAttribute('value'));
            native.insertBefore(template.content, before);
          } else if (action === 2 && fields.length > 1) {
            away.push(field);
            field.remove();
          } else if (action === 3) {
            native.insertBefore(away.pop() ?? field, before);
          } else if (action === 4) {
            box.append(form);
          } else {
            expected.set(field, `typed ${count}`);
            control(field).value = `typed ${count}`;
            control(field).dispatchEvent(new Event('input', { bubbles: true, composed: true }));
          }
          await tick();
          const values = [...native.children].map((each) => expected.get(each));
          expect(shown(native)).to.eql(values);
          expect(new FormData(native).getAll(name)).to.eql(values);
          expect(snapshot(form.data)).to.eql({ t: dataOf(values) });
        }
        box.remove();
      };
      await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 8 }), run), {
        seed: 20,
        numRuns: runs(30),
      });
    });
  }
});
