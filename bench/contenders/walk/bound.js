import { defineModel, setPath } from 'bound-elements';

export function mount(stage, data, path) {
  const model = defineModel('records', data);
  stage.innerHTML = `<bound-scope model="records"><bound-label path="${path}"></bound-label></bound-scope>`;
  return (value) => setPath(model, path, value);
}
