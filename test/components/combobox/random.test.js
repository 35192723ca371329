import { expect } from 'chai';
import fc from 'fast-check';
import { tick } from '../../support/dom.js';
import { COUNTRIES, mountCombobox, optionsOf, tagsOf } from './helpers.js';
import { runs } from '../../support/runs.js';

const TEXTS = ['', ' ', 'n', 'niger', 'Nigeria', 'Laos', 'North Korea', 'red'];
const KEYS = ['ArrowDown', 'ArrowUp', 'Enter', 'Escape', 'Tab', 'Backspace'];

const typing = (text) =>
  function type({ input }) {
    input.focus();
    input.value = text;
    input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  };

const pressing = (key) =>
  function press({ input }) {
    input.focus();
    input.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
  };

/** What a user and a page may do, by name. */
const ACTIONS = {
  ...Object.fromEntries(TEXTS.map((text) => [`type "${text}"`, typing(text)])),
  ...Object.fromEntries(KEYS.map((key) => [key, pressing(key)])),
  'click an option': ({ field }) => optionsOf(field)[0]?.click(),
  leave: ({ input }) => input.blur(),
  reset: ({ native }) => native.reset(),
  'set the model': ({ field, model }) => (model.it = field.multiple ? ['fi', 'la'] : 'fi'),
  'take options away': ({ field }) => (field.options = COUNTRIES.slice(4)),
  'give all options': ({ field }) => (field.options = COUNTRIES),
};

const namesOf = (value) => [value, COUNTRIES.find((each) => each.value === value)?.label ?? value];

/** Unless the field is invalid, the screen, the model and the form data all say the same. */
function expectAgreement({ field, input, model, sent }) {
  if (!field.validity.valid) {
    expect(input.value.trim()).to.not.equal('');
    return;
  }
  const values = [model.it ?? []].flat();
  expect(sent().filter(Boolean)).to.deep.equal(values);
  const tags = tagsOf(field);
  const counts = !field.multiple || (field.allowCustom && values.length > tags.length);
  const shown = [...tags, ...(counts && input.value.trim() ? [input.value] : [])];
  expect(shown).to.have.length(values.length);
  for (const [at, text] of shown.entries())
    expect(namesOf(values[at]).map((name) => name.toLowerCase())).to.contain(text.toLowerCase());
}

describe('after any series of actions, a combobox sends what it shows', () => {
  for (const attributes of ['', 'allow-custom', 'multiple', 'multiple allow-custom']) {
    it(attributes || 'one choice', async function () {
      this.timeout(60_000);
      const series = fc.array(fc.constantFrom(...Object.keys(ACTIONS)), { minLength: 12 });
      const run = async (names) => {
        const page = await mountCombobox(attributes);
        for (const name of names) {
          ACTIONS[name](page);
          await (name === 'reset' ? tick() : Promise.resolve());
          expectAgreement(page);
        }
        page.box.remove();
      };
      await fc.assert(fc.asyncProperty(series, run), {
        seed: 7,
        numRuns: runs(25),
        includeErrorInReport: true,
      });
    });
  }
});
