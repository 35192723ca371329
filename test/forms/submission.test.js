import { expect } from 'chai';
import { click, eventually, mount, mountForm, record, retype, tick, type } from '../support/dom.js';

async function mountDialog(formAttributes, button, properties) {
  const page = await mount(
    `<dialog><bound-form><form ${formAttributes}><input name="a" required pattern="[a-z]+">${button}</form></bound-form></dialog>`,
  );
  const store = new Map();
  const form = Object.assign(page.$('bound-form'), { store, ...properties });
  await form.ready;
  page.first.showModal();
  return { ...page, dialog: page.first, store, submits: record(form, 'bound-submit') };
}

describe('a button in a dialog', () => {
  const cancels = [
    ['method="post" action="/nowhere"', '<button formmethod="dialog">Cancel</button>'],
    ['method="dialog"', '<button formnovalidate>Cancel</button>'],
  ];
  for (const [attributes, button] of cancels) {
    it(`closes it as ${button}, valid or not, and neither saves nor erases`, async () => {
      for (const text of ['x', '1']) {
        for (const properties of [{ save: 'submit' }, { clearOnSubmit: true }]) {
          const { dialog, $, store, submits } = await mountDialog(attributes, button, properties);
          await type($('input'), text);
          await click($('button'));
          expect([dialog.open, submits, $('input').value, store.get('a')]).to.deep.equal([
            false,
            [],
            text,
            properties.save ? undefined : text,
          ]);
        }
      }
    });
  }

  it("submits and clears with the form's own method of dialog", async () => {
    const { dialog, $, store, submits } = await mountDialog(
      'method="dialog"',
      '<button>OK</button>',
      {
        clearOnSubmit: true,
      },
    );
    await type($('input'), 'x');
    await click($('button'));
    await eventually(() =>
      expect([dialog.open, submits.length, $('input').value, store.size]).to.deep.equal([
        false,
        1,
        '',
        0,
      ]),
    );
  });
});

describe('clear-on-submit, where the page sends the form itself,', () => {
  async function submitted() {
    const store = new Map([['a', 'draft']]);
    const page = await mountForm(
      '<input name="a">',
      { store, clearOnSubmit: true },
      'method="post"',
    );
    page.native.addEventListener('submit', (event) => event.preventDefault());
    page.native.requestSubmit();
    await tick();
    return { ...page, store };
  }

  it('clears when the page resets the form', async () => {
    const { native, $, store } = await submitted();
    expect(store.get('a')).to.equal('draft');
    native.reset();
    await tick();
    expect([$('input').value, store.size]).to.deep.equal(['', 0]);
  });

  it('takes a reset after more typing for an ordinary one', async () => {
    const { native, $, store } = await submitted();
    await retype($('input'), 'more');
    native.reset();
    await tick();
    expect([$('input').value, store.get('a')]).to.deep.equal(['draft', 'draft']);
  });
});

describe('a submit with formnovalidate', () => {
  for (const waits of [false, true]) {
    it(`sends invalid values ${waits ? 'by waitUntil ' : ''}and does not accept them`, async () => {
      const [store, model] = [new Map(), { a: 'good' }];
      const { form, $, submits } = await mountForm(
        '<input name="a" pattern="[a-z]+"><button formnovalidate>Preview</button>',
        { store, model, save: 'submit', commit: 'submit' },
      );
      if (waits)
        form.addEventListener('bound-submit', ({ detail }) => detail.waitUntil(Promise.resolve()));
      await retype($('input'), '1');
      await click($('button'));
      expect([submits, form.dirty, store.size, model.a]).to.deep.equal([
        [{ a: '1' }],
        true,
        0,
        'good',
      ]);
    });
  }
});

describe('a reset after a submit that the page has sent, and the server refused,', () => {
  async function refused() {
    const page = await mountForm(
      '<input name="a"><button>Send</button><button type="reset">Reset</button>',
      { clearOnSubmit: true },
      'action="/nowhere"',
    );
    page.native.addEventListener('submit', (event) => event.preventDefault());
    await type(page.$('input'), 'x');
    await click(page.$('button'));
    await tick();
    page.form.setErrors({ a: 'Taken.' });
    return page;
  }

  it('keeps the text and the error if a script makes it, as React does', async () => {
    const { form, native, $ } = await refused();
    native.reset();
    expect([$('input').value, form.errors]).to.deep.equal(['x', { a: 'Taken.' }]);
  });

  it('drops them if the user asks for it', async () => {
    const { form, $ } = await refused();
    await click($('[type=reset]'));
    expect([$('input').value, form.errors]).to.deep.equal(['', {}]);
  });
});

it('a submit whose listener answers with errors at once is not accepted', async () => {
  const { form, $ } = await mountForm('<input name="a"><button>Send</button>', {
    clearOnSubmit: true,
  });
  form.addEventListener('bound-submit', () => form.setErrors({ a: 'Taken.' }));
  await type($('input'), 'x');
  await click($('button'));
  expect([$('input').value, form.dirty]).to.deep.equal(['x', true]);
});

it('a schema’s issue with a disabled control, which the user cannot mend, stops no submit', async () => {
  const validate = () => ({ issues: [{ path: ['a'], message: 'Wrong.' }] });
  const { $, submits } = await mountForm('<input name="a" disabled><button>Send</button>', {
    schema: { '~standard': { validate } },
  });
  await click($('button'));
  expect(submits).to.have.length(1);
});
