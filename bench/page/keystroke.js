// A contender exports `mount(stage, html, data)`, which resolves to a form that saves to
// localStorage and has `valid`.
import { assert, time, timeShort } from './clock.js';
import { inputOf } from './composed.js';

/**
 * Edits the text at once, as the browser would, and returns the function that sends the key's
 * events. Timing only that function leaves the browser's own editing out.
 */
function type(input, text) {
  const key = text.at(-1);
  const init = { bubbles: true, composed: true, key, data: key, inputType: 'insertText' };
  const events = [
    new KeyboardEvent('keydown', init),
    new InputEvent('beforeinput', init),
    new InputEvent('input', init),
    new KeyboardEvent('keyup', init),
  ];
  input.value = text;
  return () => events.forEach((event) => input.dispatchEvent(event));
}

const keyHolding = (text) =>
  Object.keys(localStorage).find((key) => localStorage.getItem(key).includes(text));

export default function keystroke(contender, stage, { size, tag }) {
  const names = Array.from({ length: size }, (_, at) => `f${at}`);
  const data = Object.fromEntries(names.map((name) => [name, `Value of ${name}`]));
  const rules = 'required maxlength="40" pattern="[\\w ]+"';
  const field = (name) =>
    tag === 'input'
      ? `<label>${name} <input name="${name}" ${rules}></label>`
      : `<${tag} name="${name}" label="${name}" ${rules}></${tag}>`;
  const html = `<form>${names.map((name) => `<div>${field(name)}</div>`).join('')}</form>`;
  const name = names[size / 2];
  let form, input;

  return {
    async open() {
      form = await contender.mount(stage, html, data);
      input = inputOf(stage.querySelector(`[name="${name}"]`));
      assert(input.value === `Value of ${name}`, 'The field does not show its value.');
      input.focus();
      await time(type(input, 'Not valid!'), () => !form.valid);
      await time(type(input, 'Valid again'), () => form.valid && keyHolding('Valid again'));
    },
    async keystroke() {
      const key = keyHolding('Valid again');
      let typed = 0;
      const next = () => {
        const text = `Typed ${typed++} x`;
        const isDone = () => data[name] === text && localStorage.getItem(key).includes(text);
        return { act: type(input, text), isDone };
      };
      return { keystroke: await timeShort(next, 200) };
    },
  };
}
