import { define } from '../../element/define.js';
import { BoundFileField } from './file-field.js';

define('bound-file-field', BoundFileField);

export { BoundFileField };

declare global {
  interface HTMLElementTagNameMap {
    'bound-file-field': BoundFileField;
  }
}
