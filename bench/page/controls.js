// A contender exports `mount(stage, html, data)`, which returns a stored form that has `data` and
// `saveState`.
import { time } from './clock.js';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const inputsOf = (form) => [...form.querySelectorAll('input')];
const showsAll = (form, text) => inputsOf(form).every(({ value }) => value === text);
const submit = (form) => form.querySelector('form').requestSubmit();
const inShadow = (form, tag, selector) =>
  form.querySelector(tag).shadowRoot.querySelectorAll(selector).length;

/** Text inputs, all of which get a new value from the model. */
const texts = (size, nameAt, change) => ({
  html: times(size, (at) => `<input name="${nameAt(at)}" value="old">`),
  change: ({ data }) => change(data),
  isChanged: (form) => showsAll(form, 'new'),
});

const FORMS = {
  'flat names': (size) =>
    texts(
      size,
      (at) => `f${at}`,
      (data) => times(size, (at) => (data[`f${at}`] = 'new')),
    ),
  'numbered names': (size) =>
    texts(
      size,
      (at) => `rows[${at}][qty]`,
      (data) => (data.rows = times(size, () => ({ qty: 'new' }))),
    ),
  'names with []': (size) =>
    texts(
      size,
      () => 'tags[]',
      (data) => (data.tags = times(size, () => 'new')),
    ),
  'editable rows': (size) => ({
    html: [
      '<bound-list path="rows"><template><p><input name="name"><input name="qty" type="number"></p></template></bound-list>',
    ],
    data: { rows: times(size, (at) => ({ name: `Row ${at}`, qty: at })) },
    isMounted: (form) => inputsOf(form).at(-1)?.value === String(size - 1),
    change: ({ data }) => data.rows.shift(),
    isChanged: (form) => form.querySelector('input').value === 'Row 1',
  }),
  checkboxes: (size) => ({
    html: times(size, (at) => `<input type="checkbox" name="ids[]" value="${at}">`),
    change: (form) => inputsOf(form).forEach((box) => box.click()),
    isChanged: ({ data }) => data.ids.length === size,
  }),
  'required inputs': (size) => ({
    html: [
      '<bound-errors></bound-errors>',
      ...times(size, (at) => `<label>Field ${at} <input name="f${at}" required></label>`),
    ],
    change: submit,
    isChanged: (form) => inShadow(form, 'bound-errors', 'li') === size,
  }),
  'inputs in steps of ten': (size) => ({
    html: [
      '<bound-steps>',
      ...times(size / 10, (step) => {
        const inputs = times(10, (at) => `<input name="f${step}-${at}" required>`);
        return `<div data-step="Step ${step}">${inputs.join('')}</div>`;
      }),
      '</bound-steps>',
    ],
    change: submit,
    isChanged: (form) => inShadow(form, 'bound-steps', '[part~=invalid]') === size / 10,
  }),
  'options of a select': (size) => ({
    html: [
      '<bound-select name="ids" label="Ids" multiple>',
      ...times(size, (at) => `<option>${at}</option>`),
      '</bound-select>',
    ],
    change: ({ data }) => (data.ids = times(size, String)),
    isChanged: (form) => inShadow(form, 'bound-select', 'option:checked') === size,
  }),
};

export default function controls(contender, stage, { size, form: kind }) {
  const hasData = ({ data }) => Object.keys(data).length > 0;
  const { html, data = {}, isMounted = hasData, change, isChanged } = FORMS[kind](size);
  const markup = `<form>${html.join('')}</form>`;
  let form;
  const isDone = (check) => () => form.saveState === 'saved' && check(form);
  stage.hidden = true;

  return {
    async mount() {
      const mount = () => (form = contender.mount(stage, markup, data));
      return { mount: await time(mount, isDone(isMounted)) };
    },
    async change() {
      return { change: await time(() => change(form), isDone(isChanged)) };
    },
  };
}
