import { expect } from 'chai';
import { defineTypes, effect, observable, onChange, snapshot, toRaw } from '../../src/index.js';
import { click, deferred, eventually, mount, press, retype } from '../support/dom.js';
import { mountForm, part, takeLog, tick, type } from '../support/dom.js';

const NAME = '<input name="name"><bound-text-field name="note" label="Note"></bound-text-field>';
const ROWS = `<bound-list path="rows"><template><p><input name="n"><button data-bound-action="remove">x</button></p></template>
  <button data-bound-action="add">Add</button></bound-list>`;

/** An open dialog that edits `current`. */
async function edit(current, controls = NAME, more = {}) {
  const app = observable({ current, ...more });
  const page = await mount(
    `<bound-scope><dialog open><bound-form path="current" commit="submit"><form method="dialog">${controls}
      <button id="save">Save</button><button id="cancel" formnovalidate>Cancel</button></form></bound-form></dialog></bound-scope>`,
    { model: app },
  );
  const [form, dialog] = [page.$('bound-form'), page.$('dialog')];
  await form.ready;
  const save = async () => {
    await click(page.$('#save'));
    await tick();
    dialog.show();
  };
  const values = () => page.$$('[name]').map(({ value }) => value);
  return { ...page, app, form, dialog, record: app.current, save, values };
}

function holdSubmits(form) {
  const request = deferred();
  form.addEventListener('bound-submit', ({ detail }) => detail.waitUntil(request.promise));
  return request;
}

describe('with commit="submit", the record', () => {
  it('is untouched until Save, which writes the changed paths in one batch', async () => {
    const { $, form, record, save } = await edit(
      { name: 'Tea', note: 'Green', address: { city: 'Oslo' } },
      `${NAME}<input name="address.city">`,
    );
    const { address } = record;
    const batches = [];
    onChange(record, (changes) => batches.push(changes.map(({ path }) => path.join('.'))));
    await retype($('[name=name]'), 'Mate');
    await retype($('[name="address.city"]'), 'Bergen');
    expect([form.data.name, record.name, batches, form.dirty]).to.eql(['Mate', 'Tea', [], true]);
    await save();
    expect(batches).to.eql([['name', 'address.city']]);
    expect([record.address === address, address.city, form.dirty]).to.eql([true, 'Bergen', false]);
  });

  it('gets the defaults that the form showed, and only on Save', async () => {
    const { form, record, save, $ } = await edit(
      {},
      '<select name="unit"><option>kg</option></select><input name="size.width" value="3">',
    );
    form.insertAdjacentHTML('afterbegin', '<script type="application/json">{"tax":7}</script>');
    await tick();
    expect([snapshot(record), form.dirty]).to.eql([{}, false]);
    await save();
    await type($('input'), '0');
    expect(snapshot(record)).to.eql({ unit: 'kg', size: { width: '3' }, tax: 7 });
  });

  it('gets nothing from a submit that is invalid or cancelled', async () => {
    const { $, form, record, save } = await edit({ name: 'Tea' }, '<input name="name" required>');
    await retype($('input'), '');
    await save();
    await type($('input'), 'x');
    form.addEventListener('bound-submit', (event) => event.preventDefault());
    await save();
    expect([record.name, form.data.name]).to.eql(['Tea', 'x']);
  });

  it('gets what was sent when waitUntil succeeds, and not what was typed since', async () => {
    const { $, form, record, save } = await edit({ name: 'Tea', note: '' });
    const request = holdSubmits(form);
    await retype($('input'), 'Mate');
    await save();
    await retype($('input'), 'Tea');
    expect(record.name).to.equal('Tea');
    request.resolve();
    await tick();
    expect([record.name, $('input').value, form.dirty]).to.eql(['Mate', 'Tea', true]);
  });

  it('gets nothing when waitUntil fails, and the typing stays', async () => {
    const { $, form, record, save } = await edit({ name: 'Tea', note: '' });
    const request = holdSubmits(form);
    await retype($('input'), 'Mate');
    await save();
    request.reject(new Error('Down.'));
    await tick();
    expect([record.name, $('input').value, takeLog().length]).to.eql(['Tea', 'Mate', 1]);
  });

  const waysOn = {
    'its dialog was closed': ({ dialog }) => dialog.close(),
    'another record came': ({ app }) => (app.current = { name: 'Rye', note: '' }),
    'the form was left with none': ({ app }) => (app.current = null),
  };
  for (const [name, leave] of Object.entries(waysOn)) {
    it(`gets what was sent although ${name} meanwhile`, async () => {
      const page = await edit({ name: 'Tea', note: '' });
      const request = holdSubmits(page.form);
      await retype(page.$('input'), 'Mate');
      await page.save();
      leave(page);
      await eventually(() => expect(page.$('input').value).not.to.equal('Mate'));
      request.resolve();
      await tick();
      expect([page.record.name, page.$('input').value, page.form.dirty]).to.eql([
        'Mate',
        page.app.current?.name ?? '',
        false,
      ]);
    });
  }

  it('is offered no Retry, which would send its old values, once the edits are dropped', async () => {
    const { $, box, dialog, form, save } = await edit({ name: 'Tea', note: '' });
    form.id = 'dropped';
    box.insertAdjacentHTML('beforeend', '<bound-status-bar for="dropped"></bound-status-bar>');
    const request = holdSubmits(form);
    await retype($('input'), 'Mate');
    await save();
    dialog.close();
    await eventually(() => expect(form.dirty).to.equal(false));
    request.reject(new Error('Down.'));
    await tick();
    const bar = $('bound-status-bar');
    expect([part(bar, 'form-error').textContent, part(bar, 'retry'), takeLog().length]).to.eql([
      'Not sent: Down.',
      null,
      1,
    ]);
  });

  it('is saved although a listener moves on to the next, which stays as it is', async () => {
    const { $, app, form, record, save } = await edit({ name: 'Tea', note: '' });
    form.clearOnSubmit = true;
    form.addEventListener('bound-submit', () => (app.current = { name: 'Rye', note: '' }));
    await retype($('input'), 'Mate');
    await save();
    expect([record.name, app.current.name, $('input').value]).to.eql(['Mate', 'Rye', 'Rye']);
  });

  it('keeps its own rows through edits, a move, an addition and a removal', async () => {
    const { $, $$, form, record, save } = await edit(
      { rows: [{ n: 'a' }, { n: 'b' }, { n: 'c' }] },
      ROWS,
    );
    const [a, b, c] = record.rows;
    await type($$('input')[0], '1');
    await type($$('input')[1], '2');
    await click($$('[data-bound-action=remove]')[1]);
    form.data.rows.reverse();
    await click($('[data-bound-action=add]'));
    await press('d');
    await save();
    await type($$('input')[2], 'x');
    expect(snapshot(record.rows)).to.eql([{ n: 'c' }, { n: 'a1' }, { n: 'd' }]);
    expect([record.rows[0] === c, record.rows[1] === a, b.n]).to.eql([true, true, 'b']);
  });

  it('gets the very object that was chosen, and what a method wrote', async () => {
    const [tea, rye] = [{ label: 'Tea' }, { label: 'Rye' }];
    const { $, form, record, save } = await edit(
      { kind: tea, seen: new Set(), prices: new Map([['eur', 1]]) },
      '<bound-select name="kind" label="Kind"></bound-select>',
    );
    $('bound-select').options = [tea, rye];
    $('bound-select').value = rye;
    form.data.seen.add('x');
    form.data.prices.set('usd', 2);
    expect([record.seen.size, record.prices.size]).to.eql([0, 1]);
    await save();
    expect([toRaw(record.kind) === rye, tea.label, $('bound-select').value.label]).to.eql([
      true,
      'Tea',
      'Rye',
    ]);
    expect([[...record.seen], record.prices.get('usd'), form.dirty]).to.eql([['x'], 2, false]);
  });
});

describe('with commit="submit", the edits', () => {
  const drops = {
    'a reset': ({ $ }) => $('form').reset(),
    Cancel: ({ $ }) => click($('#cancel')),
    'closing the dialog': ({ dialog }) => dialog.close(),
  };
  for (const [name, drop] of Object.entries(drops)) {
    it(`are dropped by ${name}`, async () => {
      const page = await edit({ name: 'Tea', note: '', rows: [{ n: 'a' }] }, NAME + ROWS);
      const { $, form, record, values } = page;
      await type($('[name=name]'), 'x');
      await type($('[name=n]'), 'x');
      await click($('[data-bound-action=remove]'));
      form.data.unbound = 1;
      record.name = 'Mate';
      await drop(page);
      await eventually(() => expect(values()).to.eql(['Mate', '', 'a']));
      expect([snapshot(form.data), form.dirty, form.canUndo]).to.eql([
        snapshot(record),
        false,
        false,
      ]);
    });
  }

  it('outlast a dialog that holds only some of the controls', async () => {
    const { $, values } = await edit(
      { name: '', note: '' },
      `${NAME}<dialog id="picker" open></dialog>`,
    );
    await type($('input'), 'x');
    $('#picker').close();
    await new Promise((resolve) => $('#picker').addEventListener('close', resolve));
    await tick();
    expect(values()).to.eql(['x', '']);
  });

  it('stay while other changes to the record show', async () => {
    const { $, form, record, values, save } = await edit({ name: 'Tea', note: '' });
    record.note = 'Green';
    expect([form.dirty, form.canUndo]).to.eql([false, false]);
    await type($('input'), 'x');
    Object.assign(record, { name: 'Mate', note: 'Black' });
    await tick();
    expect(values()).to.eql(['Teax', 'Black']);
    await save();
    expect(snapshot(record)).to.eql({ name: 'Teax', note: 'Black' });
  });

  it('stay in an object that is read again from a server', async () => {
    const { $, record, values, save } = await edit(
      { to: { city: 'Oslo', zip: '1' } },
      '<input name="to.city"><input name="to.zip">',
    );
    await type($('input'), 'x');
    record.to = { city: 'Oslo', zip: '2' };
    await save();
    expect([values(), snapshot(record.to)]).to.eql([['Oslox', '2'], { city: 'Oslox', zip: '2' }]);
  });

  it('stay when a setter of the record changes all rows', async () => {
    const { $, record, values } = await edit(
      {
        rows: [{ n: 'a' }, { n: 'b' }],
        get all() {
          return this.rows[0].n;
        },
        set all(n) {
          for (const row of this.rows) row.n = n;
        },
      },
      ROWS,
    );
    await type($('input'), 'x');
    record.all = 'z';
    await tick();
    expect(values()).to.eql(['ax', 'z']);
  });

  it('follow their row when the record’s rows move', async () => {
    const { $, record, values, save } = await edit({ rows: [{ n: 'a' }, { n: 'b' }] }, ROWS);
    await type($('input'), 'x');
    record.rows.unshift({ n: 'new' });
    record.rows[2].n = 'B';
    await tick();
    expect(values()).to.eql(['new', 'ax', 'B']);
    await save();
    expect(record.rows.map(({ n }) => n)).to.eql(['new', 'ax', 'B']);
  });

  it('keep their list on screen when the record gets other rows, and that is what is saved', async () => {
    const { $, record, values, save } = await edit({ rows: [{ n: 'a' }, { n: 'b' }] }, ROWS);
    await type($('input'), 'x');
    record.rows = [{ n: 'new' }];
    await save();
    expect([values(), snapshot(record.rows)]).to.eql([
      ['ax', 'b'],
      [{ n: 'ax' }, { n: 'b' }],
    ]);
  });

  it('stay, and the rest catches up, when the form returns to the page', async () => {
    const { $, dialog, form, record, values } = await edit({ name: 'Tea', note: '' });
    await type($('input'), 'x');
    form.remove();
    Object.assign(record, { name: 'Mate', note: 'Green' });
    dialog.append(form);
    await tick();
    expect(values()).to.eql(['Teax', 'Green']);
  });

  it('make no record out of null, and do not reach the next one', async () => {
    const { $, app, values } = await edit(null);
    await type($('input'), 'x');
    expect(app.current).to.equal(null);
    app.current = { name: 'Tea', note: '' };
    await tick();
    expect(values()).to.eql(['Tea', '']);
  });
});

describe('with commit="submit", the copy', () => {
  const TOTAL = '<input name="qty" type="number"><b data-bound-text="total"></b>';
  let made = 0;
  class Open {
    constructor(qty) {
      made++;
      this.qty = qty;
    }
    get total() {
      return this.qty * 2;
    }
  }
  class Private {
    #qty;
    #id = ++made;
    constructor({ qty }) {
      this.#qty = qty;
    }
    get id() {
      return this.#id;
    }
    get qty() {
      return this.#qty;
    }
    set qty(qty) {
      this.#qty = qty;
    }
    get total() {
      return this.#qty * 2;
    }
  }
  const records = {
    'a class': () => new Open(1),
    'a class with private fields': () => new Private({ qty: 1 }),
    'an object literal': () => ({
      qty: 1,
      get total() {
        return this.qty * 2;
      },
    }),
  };
  for (const [name, make] of Object.entries(records)) {
    it(`has the getters of ${name}`, async () => {
      const record = observable(make());
      const stop = effect(() => record.total);
      const { $, form, save } = await edit(record, TOTAL);
      await retype($('input'), '4');
      expect([$('b').textContent, record.total, form.data.id]).to.eql(['8', 2, record.id]);
      expect(form.data).to.be.instanceOf(record.constructor);
      await save();
      expect(record.total).to.equal(8);
      record.qty = 5;
      await tick();
      expect($('b').textContent).to.equal('10');
      stop();
    });
  }

  it('is made without running a constructor that it does not need', async () => {
    const record = new Open(1);
    const before = made;
    await edit(record, TOTAL);
    expect(made).to.equal(before);
  });

  it('gives new rows the record’s types', async () => {
    const record = { rows: [] };
    defineTypes(record, { rows: () => new Open(3) });
    const page = await edit(record, ROWS);
    await click(page.$('[data-bound-action=add]'));
    await page.save();
    expect(page.record.rows.map(({ total }) => total)).to.eql([6]);
  });

  it('keeps out of its store what another form on the record knows to be a secret', async () => {
    const [model, store] = [observable({ pin: '' }), new Map()];
    const { form, $ } = await mountForm('<input name="pin">', { model, store, commit: 'submit' });
    await mountForm('<input name="pin" type="password">', { model });
    await type($('input'), '1');
    await form.flush();
    expect(store.size).to.equal(0);
  });

  it('leaves $root the model that the form was given', async () => {
    const { $ } = await mount(
      '<bound-form path="current" commit="submit"><b data-bound-text="$root.title"></b></bound-form>',
      { model: { title: 'Stock', current: {} } },
    );
    expect($('b').textContent).to.equal('Stock');
  });

  it('is refused for an unknown commit, which is named', async () => {
    await mount('<bound-form commit="sumbit"></bound-form>');
    expect(takeLog()).to.eql(['<bound-form>: Unknown commit="sumbit". Use "input" or "submit".']);
  });
});

describe('confirm-leave', () => {
  const asks = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

  it('lets the page go for the form’s own submit, also one that leaves it dirty', async () => {
    const { $, form } = await mountForm(
      '<input name="a" pattern="[a-z]"><button formnovalidate>Keep for later</button>',
      { confirmLeave: true },
      'action="javascript:void 0"',
    );
    await type($('input'), '1');
    expect(asks()).to.equal(true);
    const asked = deferred();
    $('form').addEventListener('formdata', () => setTimeout(() => asked.resolve(asks())));
    await click($('button'));
    expect([form.dirty, await asked.promise]).to.eql([true, false]);
  });

  it('has the browser ask only while the form is dirty and on the page', async () => {
    const { $, form, save } = await edit({ name: '', note: '' });
    const seen = [];
    const steps = [
      () => type($('input'), 'x'),
      () => form.setAttribute('confirm-leave', ''),
      save,
      () => type($('input'), 'y'),
      () => form.remove(),
    ];
    for (const step of steps) {
      await step();
      await tick();
      seen.push(asks());
    }
    expect(seen).to.eql([false, true, false, true, false]);
  });
});
