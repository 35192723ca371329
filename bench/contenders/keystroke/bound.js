import { defineModel } from 'bound-elements';

export async function mount(stage, html, data) {
  defineModel('form', data);
  stage.innerHTML = `<bound-form model="form" store="local:bench">${html}</bound-form>`;
  const form = stage.firstElementChild;
  await form.ready;
  return form;
}
