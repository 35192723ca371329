import { rowOf, tableWith } from './table.js';

export const mount = tableWith(
  `<table><tbody>${rowOf('data-bound-each="rows" data-bound-key="id"')}</tbody></table>`,
);
