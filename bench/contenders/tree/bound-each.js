import { treeWith } from './page.js';

export const mount = treeWith(
  '<ul><li data-bound-each="children"><bound-scope template="node"></bound-scope></li></ul>',
);
