import { defineModel } from 'bound-elements';

export const field = ({ name, label }) =>
  `<bound-text-field name="${name}" label="${label}"></bound-text-field>`;

export function mount(stage, html, data) {
  defineModel('fields', data);
  stage.innerHTML = `<bound-form model="fields">${html}</bound-form>`;
}
