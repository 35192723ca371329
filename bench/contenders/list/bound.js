import { listOf, rowOf, tableWith } from './table.js';

export const mount = tableWith(listOf(rowOf()));
