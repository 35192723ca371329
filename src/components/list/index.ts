import { defineList } from './define-list.js';
import { FormTie } from './form-tie.js';
import { BoundList } from './list.js';
import { Rows } from './rows.js';

Rows.FormTie = FormTie;
defineList();

export { BoundList };

declare global {
  interface HTMLElementTagNameMap {
    'bound-list': BoundList;
  }
}
