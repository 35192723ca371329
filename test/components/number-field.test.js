import { expect } from 'chai';
import { control, errorOf, leave, mountForm, press, retype, tick, type } from '../support/dom.js';

async function mountNumber(attributes, n = null) {
  const page = await mountForm(`<bound-number-field name="n" ${attributes}></bound-number-field>`, {
    model: { n },
  });
  return { ...page, field: page.$('bound-number-field') };
}

describe('bound-number-field', () => {
  it('reads the nearest lang, and tidies the text only when the user leaves', async () => {
    const { form, field } = await mountNumber('lang="de"');
    await type(field, '1234,50');
    expect([form.data.n, control(field).value]).to.deep.equal([1234.5, '1234,50']);
    await leave(field);
    expect(control(field).value).to.equal('1.234,5');
    field.lang = 'en';
    await tick();
    expect([form.data.n, control(field).value]).to.deep.equal([1234.5, '1,234.5']);
  });

  it('keeps ambiguous text on screen, names the separator, and blocks a submit', async () => {
    const { form, field, native, submits } = await mountNumber('lang="de"');
    await type(field, '1.5');
    native.requestSubmit();
    expect([form.data.n, control(field).value, field.validity.badInput, submits]).to.deep.equal([
      1,
      '1.5',
      true,
      [],
    ]);
    expect(errorOf(field)).to.equal('Use "," as the decimal separator, as in 1.234,5.');
    await retype(field, '');
    expect([form.data.n, errorOf(field)]).to.deep.equal([null, '']);
  });

  for (const [attributes, example] of Object.entries({
    'format="number"': '1,234.5',
    'format="percent"': '12.5%',
    'step="1"': '1,234',
    'min="1" max="9" step="2"': '9',
    'min="2000"': '2,000',
  })) {
    it(`suggests a number that it would take, with ${attributes}`, async () => {
      const { field } = await mountNumber(`lang="en" ${attributes}`);
      await type(field, 'x');
      expect(field.validationMessage).to.equal(`Enter a number, such as ${example}.`);
    });
  }

  it('is dirty while it holds text that is no number, and reset removes that', async () => {
    const { form, field } = await mountNumber('lang="en"', 5);
    await type(field, 'x');
    expect(form.dirty).to.equal(true);
    form.reset();
    expect([control(field).value, form.valid, form.dirty]).to.deep.equal(['5', true, false]);
  });

  it('lets a value that breaks a constraint reach the model, as a draft', async () => {
    const { form, field } = await mountNumber('min="1" max="5"');
    await type(field, '9');
    expect([form.data.n, field.validity.rangeOverflow, form.valid]).to.deep.equal([9, true, false]);
  });

  it('steps 0.1 three times to 0.3, and stops at its limits', async () => {
    const { form, field } = await mountNumber('step="0.1" min="0" max="0.45" lang="en"');
    field.focus();
    await press('ArrowUp', 'ArrowUp', 'ArrowUp');
    expect([form.data.n, control(field).value, field.validity.valid]).to.deep.equal([
      0.3,
      '0.3',
      true,
    ]);
    await press('ArrowUp', 'ArrowUp');
    expect(form.data.n).to.equal(0.4);
    field.stepDown();
    expect(form.data.n).to.equal(0.3);
  });

  it('edits currencies and percentages, and submits the plain number', async () => {
    for (const [format, shown, after] of [
      ['currency:EUR', '€0.25', 7],
      ['percent', '25%', 0.07],
    ]) {
      const { form, field, native } = await mountNumber(`format="${format}" lang="en"`, 0.25);
      expect([control(field).value, new FormData(native).get('n')]).to.deep.equal([shown, '0.25']);
      await retype(field, '7');
      expect(form.data.n).to.equal(after);
    }
  });
});
