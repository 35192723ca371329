import { define } from '../../element/define.js';
import { extendAttributes } from './each.js';
import { BoundList } from './list.js';

extendAttributes();
define('bound-list', BoundList);

export { BoundList };

declare global {
  interface HTMLElementTagNameMap {
    'bound-list': BoundList;
  }
}
