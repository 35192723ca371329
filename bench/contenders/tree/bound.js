import { treeWith } from './page.js';

export const mount = treeWith('<bound-list path="children" template="node"></bound-list>');
