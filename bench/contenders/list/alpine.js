import Alpine from 'alpinejs';
import { operationsOn } from './operations.js';

const row = `<tr :class="{ danger: row.id === selected }"><td x-text="row.id"></td>
  <td><a x-text="row.label" @click="selected = row.id"></a></td>
  <td><a @click="rows.splice(rows.indexOf(row), 1)"><span aria-hidden="true"></span></a></td><td></td></tr>`;

export function mount(stage) {
  const data = { rows: [], selected: null };
  Alpine.data('table', () => data);
  stage.innerHTML = `<table x-data="table">
    <tbody><template x-for="row in rows" :key="row.id">${row}</template></tbody>
  </table>`;
  Alpine.start();
  return operationsOn(Alpine.reactive(data));
}
