import { ToggleField } from '../shared/toggle-field.js';

/**
 * A box to tick.
 *
 * @tagname bound-checkbox
 */
export class BoundCheckbox extends ToggleField {}
