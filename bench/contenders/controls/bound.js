import { defineModel } from 'bound-elements';

export function mount(stage, html, data) {
  defineModel('form', data);
  stage.innerHTML = `<bound-form model="form" store="session:bench">${html}</bound-form>`;
  return stage.firstElementChild;
}
