import { expect } from 'chai';
import { control, leave, mount, mountForm, press, retype, type } from '../support/dom.js';
import { fieldContract, keys } from './contract.js';
import { fileOf, pick } from './files.js';

const choices = '<option value="a">Apple</option><option value="b">Banana</option>';
const text = {
  empty: '',
  first: 'one',
  sent: 'one',
  edited: 'x',
  edit: (field) => retype(field, 'x'),
};
const toggle = {
  property: 'checked',
  empty: false,
  first: true,
  sent: 'on',
  edited: false,
  submitsOnEnter: true,
  edit: (field) => keys(field, 'Space'),
};
const several = {
  children: choices,
  empty: [],
  first: ['a'],
  sent: 'a',
  edited: [],
  submitsOnEnter: true,
};

/** For each field: two values, what the first is in form data, and how a user gets to the second. */
const fields = {
  'text-field': { ...text, submitsOnEnter: true },
  textarea: text,
  'number-field': {
    empty: null,
    first: 1234.5,
    sent: '1234.5',
    edited: 7,
    submitsOnEnter: true,
    edit: (field) => retype(field, '7'),
  },
  'date-field': {
    empty: '',
    first: '2020-03-03',
    sent: '2020-03-03',
    edited: '2020-04-03',
    submitsOnEnter: true,
    edit: (field) => keys(field, 'ArrowUp'),
  },
  checkbox: toggle,
  switch: toggle,
  select: {
    attributes: 'placeholder="Pick"',
    children: choices,
    empty: null,
    first: 'a',
    sent: 'a',
    edited: 'b',
    edit: (field) => keys(field, 'ArrowDown'),
  },
  'radio-group': {
    children: choices,
    empty: null,
    first: 'a',
    sent: 'a',
    edited: 'b',
    submitsOnEnter: true,
    edit: (field) => keys(field, 'ArrowDown'),
  },
  'checkbox-group': { ...several, edit: (field) => keys(field, 'Space') },
  combobox: {
    children: choices,
    empty: null,
    first: 'a',
    sent: 'a',
    edited: 'b',
    submitsOnEnter: true,
    edit: (field) => keys(field, 'ArrowDown', 'ArrowDown', 'Enter'),
  },
  slider: {
    empty: 50,
    neverMissing: true,
    first: 10,
    sent: '10',
    edited: 11,
    submitsOnEnter: true,
    edit: (field) => keys(field, 'ArrowRight'),
  },
};

for (const [name, kind] of Object.entries(fields)) fieldContract(`bound-${name}`, kind);

fieldContract('bound-combobox', {
  ...several,
  variant: 'multiple',
  attributes: 'multiple',
  edit: (field) => keys(field, 'Backspace'),
});

const [one, two] = [fileOf('one.txt'), fileOf('two.txt')];
const file = { noDefault: true, opensPicker: true, sent: 'one.txt' };

fieldContract('bound-file-field', {
  ...file,
  empty: null,
  first: one,
  edited: two,
  edit: (field) => pick(field, two),
});

fieldContract('bound-file-field', {
  ...file,
  variant: 'multiple',
  attributes: 'multiple',
  empty: [],
  first: [one],
  edited: [one, two],
  edit: (field) => pick(field, two),
});

describe('fields that are typed into', () => {
  for (const tag of ['bound-text-field', 'bound-textarea', 'bound-number-field']) {
    it(`${tag} hands inputmode to the native control`, async () => {
      const { first } = await mount(`<${tag} label="It" inputmode="tel"></${tag}>`);
      expect(control(first).getAttribute('inputmode')).to.equal('tel');
      first.inputMode = 'numeric';
      expect(control(first).getAttribute('inputmode')).to.equal('numeric');
    });
  }

  it('a textarea grows with its text, and Enter does not submit', async () => {
    const { $, submits } = await mountForm(
      '<bound-textarea name="it" rows="1"></bound-textarea><button>Send</button>',
    );
    const field = $('bound-textarea');
    const height = field.offsetHeight;
    await type(field, 'a');
    await press('Enter', 'Enter', 'Enter');
    await leave(field);
    expect(field.offsetHeight).to.be.above(height * 1.8);
    expect(control(field).scrollHeight).to.be.at.most(control(field).clientHeight + 1);
    expect([field.value, submits]).to.deep.equal(['a\n\n\n', []]);
  });
});
