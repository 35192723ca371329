import Alpine from 'alpinejs';
import { operationsOn } from './operations.js';

const row = '<tr><td x-text="row.id"></td><td x-text="row.label"></td></tr>';

export function mount(stage) {
  const data = { rows: [] };
  Alpine.data('table', () => data);
  stage.innerHTML = `<table x-data="table">
    <tbody><template x-for="row in rows" :key="row.id">${row}</template></tbody>
  </table>`;
  Alpine.start();
  return operationsOn(Alpine.reactive(data));
}
