import { listOf, rowOf, tableWith } from './table.js';

const label = (tag, path, more = '') =>
  `<${tag} ${more}><bound-label path="${path}"></bound-label></${tag}>`;

export const mount = tableWith(listOf(rowOf('', label)));
