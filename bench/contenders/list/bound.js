import { defineModel } from 'bound-elements';
import { operationsOn } from './operations.js';

const row =
  '<tr><td><bound-label path="id"></bound-label></td><td><bound-label path="label"></bound-label></td></tr>';

export function mount(stage) {
  const state = defineModel('table', { rows: [] });
  stage.innerHTML = `<bound-list model="table" path="rows" key="id">
    <table><tbody><template>${row}</template></tbody></table>
  </bound-list>`;
  return operationsOn(state);
}
