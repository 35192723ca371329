import { defineModel } from 'bound-elements';
import { operationsOn } from './operations.js';

/** A row with these `attributes`. `text(tag, path, more)` is the markup of an element that shows a path. */
export const rowOf = (
  attributes = '',
  text = (tag, path, more = '') => `<${tag} data-bound-text="${path}" ${more}></${tag}>`,
) =>
  [
    `<tr ${attributes} data-bound-attr="class.danger: id is $root.selected">`,
    text('td', 'id'),
    `<td>${text('a', 'label', 'data-bound-on="click: $root.select"')}</td>`,
    '<td><a data-bound-on="click: $root.remove"><span aria-hidden="true"></span></a></td><td></td></tr>',
  ].join('');

export const listOf = (row) => `<bound-list path="rows" key="id">
  <table><tbody><template>${row}</template></tbody></table>
</bound-list>`;

export const tableWith = (markup) => (stage) => {
  const state = defineModel('table', {
    rows: [],
    selected: null,
    select({ id }) {
      this.selected = id;
    },
    remove(row) {
      this.rows.splice(this.rows.indexOf(row), 1);
    },
  });
  stage.innerHTML = `<bound-scope model="table">${markup}</bound-scope>`;
  return operationsOn(state);
};
