import { define } from '../../element/define.js';
import { judgeClearingSubmit } from '../../forms/clear-on-submit.js';
import { watchUserEdits } from '../../page/user-edits.js';
import { BoundForm } from './form.js';

watchUserEdits();
if (typeof document !== 'undefined') judgeClearingSubmit();
define('bound-form', BoundForm);

export { BoundForm };
export type { BoundSubmitEvent } from '../../element/events.js';

declare global {
  interface HTMLElementTagNameMap {
    'bound-form': BoundForm;
  }
}
