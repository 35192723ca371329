import { lists } from '../../binding/attributes/lists.js';
import { define } from '../../element/define.js';
import { meet, planOf } from './each.js';
import { BoundList } from './list.js';
import { isSelected } from './selection.js';

/** Defines the element, and lets attributes do what needs a list. */
export function defineList(): void {
  Object.assign(lists, { meet, plan: planOf, is: isSelected });
  define('bound-list', BoundList);
}
