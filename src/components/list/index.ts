import { defineList } from './define-list.js';
import { tieToForm } from './form-tie.js';
import { BoundList } from './list.js';
import { Rows } from './rows.js';

Rows.tieToForm = tieToForm;
defineList();

export { BoundList };

declare global {
  interface HTMLElementTagNameMap {
    'bound-list': BoundList;
  }
}
