import { readFileSync } from 'node:fs';

export const TAGS = JSON.parse(readFileSync(new URL('../../custom-elements.json', import.meta.url)))
  .modules.flatMap((module) => module.declarations)
  .flatMap(({ tagName }) => tagName ?? []);

export const DATA = {
  text: 'Ada',
  area: '',
  number: 1,
  date: '2030-01-02',
  check: false,
  toggle: false,
  select: 'a',
  radio: 'a',
  slider: 1,
  file: null,
  combo: 'c',
  group: ['c'],
  letters: ['c', 'd'],
  amount: 0,
  city: '',
  note: 'Hello',
  style: 'color: rgb(1, 2, 3)',
  pet: { name: 'Rex' },
  rows: [{ name: 'first' }],
};

const OPTIONS = '<option>a</option><option>b</option>';

/** Markup that binds each kind of element to `DATA`, for use inside a form or a scope. */
export const KINDS = {
  label:
    '<bound-label path="text"></bound-label><bound-label path="number" format="percent"></bound-label>',
  'text field': '<bound-text-field path="text" label="Text" required></bound-text-field>',
  'field with an outside label':
    '<label for="outside">Outside</label><bound-text-field id="outside" path="city"></bound-text-field>',
  textarea: '<bound-textarea path="area" label="Area"></bound-textarea>',
  'number field': '<bound-number-field path="number" label="Number"></bound-number-field>',
  'date field': '<bound-date-field path="date" label="Date"></bound-date-field>',
  checkbox: '<bound-checkbox path="check" label="Check"></bound-checkbox>',
  switch: '<bound-switch path="toggle" label="Toggle"></bound-switch>',
  select: `<bound-select path="select" label="Select">${OPTIONS}</bound-select>`,
  'radio group': `<bound-radio-group path="radio" label="Radio">${OPTIONS}</bound-radio-group>`,
  slider: '<bound-slider path="slider" label="Slider"></bound-slider>',
  'file field': '<bound-file-field path="file" label="File"></bound-file-field>',
  combobox: '<bound-combobox path="combo" label="Combo" options-path="letters"></bound-combobox>',
  'checkbox group':
    '<bound-checkbox-group path="group" label="Group" options-path="letters"></bound-checkbox-group>',
  wizard: '<bound-steps><p data-step="First">One</p><p data-step="Second">Two</p></bound-steps>',
  'error summary': '<bound-errors></bound-errors>',
  'bound text': '<p data-bound-text="amount" data-bound-format="number:2"></p>',
  'native control': `<input name="city" aria-label="City"><select name="select" aria-label="Native">${OPTIONS}</select><input type="radio" name="radio" value="a">`,
  scope: '<bound-scope path="pet"><bound-label path="name"></bound-label></bound-scope>',
  list: `<bound-list path="rows" new-item='{"name":"next"}'><template>
    <p data-bound-attr="title: name"><bound-text-field path="name" label="Row"></bound-text-field><input name="name"><bound-label path="$index"></bound-label></p>
    </template><button data-bound-action="add">Add a row</button></bound-list>`,
  show: '<bound-show path="check"><p>Ticked</p><input name="city"></bound-show>',
  'bound attribute':
    '<p id="styled" data-bound-attr="style: style; class.on: toggle; hidden: !text">Styled</p>',
  'status bar':
    '<bound-status-bar for="form" path="note"></bound-status-bar><button type="button" data-status-tip="A tip">Tip</button>',
  inspector: '<bound-inspector></bound-inspector>',
  'schema fields': `<bound-schema-fields path="pet"><script type="application/json">
    {"type":"object","properties":{"name":{"type":"string","title":"Pet"},"tags":{"type":"array","items":{"type":"string"}}}}
    </script></bound-schema-fields>`,
};

/** A stored form that holds every element, and a draft beside it. */
export const everyElement = (store) => `<bound-form id="form" store="${store}">
  <script type="application/json">${JSON.stringify(DATA)}</script>
  <form>${Object.values(KINDS).join('\n')}</form></bound-form>
  <bound-draft><form><input name="aside" aria-label="Aside"></form></bound-draft>`;
