import { expect } from 'chai';
import { observable, snapshot } from '../../src/index.js';
import { secrecyOf } from '../../src/dom/secrets.js';
import { click, mountForm, retype, takeLog, tick, type } from '../support/dom.js';

describe('a name that suggests a secret', () => {
  const isGuessed = (name) => secrecyOf(document.body, { type: 'text', name }) === 'guessed';

  it('is one that plainly says so, as a whole or in its last step', () => {
    const secret =
      'card_number cardNumber CC-NUM payment[card_number] order.cvv cvc2 security_code ctl00$Main$CardNumber form-0-cvv otp one_time_code captcha g-recaptcha-response card[number] credit_card[verification_value] payment-cvv billing-card_number ctl00$txtCardNumber otp[0]';
    const plain =
      'library_card_number library-card-number card_name card.holder number code cvv.note footprint hotpot zip_code';
    expect(secret.split(' ').filter((name) => !isGuessed(name))).to.deep.equal([]);
    expect(plain.split(' ').filter(isGuessed)).to.deep.equal([]);
  });

  it('is not stored, is warned of once, and deletes nothing that is stored', async () => {
    const store = new Map([['cvv', 'old']]);
    const { form, $ } = await mountForm('<input name="cvv"><input type="checkbox" name="otp">', {
      store,
    });
    await retype($('input'), '737');
    await click($('[name=otp]'));
    expect([Object.fromEntries(store), form.data.cvv]).to.deep.equal([
      { cvv: 'old', otp: true },
      '737',
    ]);
    expect(takeLog().map((message) => /"cvv" is not stored.*include/.test(message))).to.deep.equal([
      true,
    ]);
  });

  it("is not stored with a list's default rows either", async () => {
    const store = new Map();
    const { $ } = await mountForm(
      '<bound-list path="cards"><template><input name="name"><input name="card_number"></template></bound-list>',
      { store, model: { cards: [{ name: '', card_number: '4242' }] } },
    );
    await type($('input'), 'Ada');
    expect([store.get('cards'), takeLog().length]).to.deep.equal([[{ name: 'Ada' }], 1]);
  });

  it('is stored if it is included, unless it is transient too', async () => {
    const store = new Map();
    const { $$ } = await mountForm(
      '<bound-text-field name="card_number"></bound-text-field><input name="cvv" data-transient>',
      { store, include: 'card_number cvv' },
    );
    for (const control of $$('[name]')) await type(control, '1');
    expect(Object.fromEntries(store)).to.deep.equal({ card_number: '1' });
  });
});

describe('a secret', () => {
  for (const order of ['first', 'last']) {
    it(`stays out of the store of another form on its model, which came ${order}`, async () => {
      const [model, store] = [observable({ user: { name: '', pin: '' } }), new Map()];
      const mountOther = () => mountForm('', { model, store, include: 'user' });
      if (order === 'first') await mountOther();
      const { $ } = await mountForm('<input name="name"><input name="pin" type="password">', {
        model,
        path: 'user',
      });
      if (order === 'last') await mountOther();
      for (const name of ['pin', 'name']) await type($(`[name=${name}]`), 'x');
      expect(Object.fromEntries(store)).to.deep.equal({ user: { name: 'x' } });
    });
  }

  it('is emptied by a reset, also after a submit, and undo does not bring it back', async () => {
    const { form, native, $ } = await mountForm(
      '<input name="a"><input name="pin" type="password">',
    );
    for (const name of ['pin', 'a']) await type($(`[name=${name}]`), 'x');
    native.requestSubmit();
    native.reset();
    expect([snapshot(form.data), $('[name=pin]').value, form.dirty]).to.deep.equal([
      { a: 'x', pin: '' },
      '',
      false,
    ]);
    while (form.canUndo) form.undo();
    expect(snapshot(form.data)).to.deep.equal({ a: '', pin: '' });
    while (form.canRedo) form.redo();
    expect(snapshot(form.data)).to.deep.equal({ a: 'x', pin: '' });
  });

  it('does not come back with a row that undo puts back, and stays in the other rows', async () => {
    const { form, $, $$ } = await mountForm(
      '<bound-list path="rows"><template><p><input name="pin" type="password"><button data-bound-action="remove">x</button></p></template></bound-list>',
      { model: { rows: [{ pin: '' }, { pin: '' }] } },
    );
    for (const input of $$('input')) await type(input, 'x');
    await click($('button'));
    form.undo();
    await tick();
    expect($$('input').map(({ value }) => value)).to.deep.equal(['', 'x']);
  });
});

describe('a path that the setter of a secret has written', () => {
  it('does not bring the stored list back when its row moves', async () => {
    const model = observable({
      tasks: ['a', 'b'].map((title) => ({ title, done: false })),
      get all() {
        return this.tasks.every(({ done }) => done);
      },
      set all(done) {
        for (const task of this.tasks) task.done = done;
      },
    });
    const { form, $ } = await mountForm(
      `<input name="all" type="checkbox" data-transient><bound-list path="tasks">
        <template><input name="title"><input name="done" type="checkbox"></template></bound-list>`,
      { store: new Map(), model },
    );
    await retype($('[name=title]'), 'c');
    await click($('[name=all]'));
    model.tasks = model.tasks.slice(1);
    await form.flush();
    expect(model.tasks.map(({ title }) => title)).to.deep.equal(['b']);
  });
});

describe('data-transient that comes later', () => {
  const FIELDS =
    '<p><bound-text-field name="a" label="A"></bound-text-field><bound-text-field path="b" label="B"></bound-text-field><input name="c"></p>';

  for (const [where, find] of [
    ['around the fields', ({ $ }) => $('p')],
    ['around the form', ({ box }) => box],
  ]) {
    it(`${where} takes their values out of the store, and leaves the screen`, async () => {
      const store = new Map(Object.entries({ a: '1', b: '2', c: '3' }));
      const page = await mountForm(FIELDS, { store });
      find(page).toggleAttribute('data-transient');
      await page.form.flush();
      expect([store.size, page.$$('p > *').map(({ value }) => value)]).to.deep.equal([
        0,
        ['1', '2', '3'],
      ]);
    });
  }
});

it('the field behind a secret’s setter is not stored or restored, also before any typing', async () => {
  class Login {
    _pin = '';
    name = '';
    get pin() {
      return this._pin;
    }
    set pin(pin) {
      this._pin = pin;
    }
  }
  const store = new Map([['rows', [{ name: 'Ada', _pin: 'old' }]]]);
  const { form } = await mountForm(
    '<bound-list path="rows"><template><input name="name"><input name="pin" type="password"></template></bound-list>',
    { store, model: { rows: [new Login()] } },
  );
  expect(form.data.rows[0].pin).to.equal('');
  form.data.rows[0].pin = 'set by a script';
  await form.flush();
  expect(JSON.stringify(store.get('rows'))).not.to.contain('script');
});
