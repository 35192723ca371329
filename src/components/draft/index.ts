import { startPage } from '../../drafts/start.js';
import { define } from '../../element/define.js';
import { BoundDraft } from './draft.js';

// Of two copies of the library on one page, the first does all the work. It must know what became of
// the last submit before any form is restored.
if (typeof document !== 'undefined' && !customElements.get('bound-draft')) startPage();
define('bound-draft', BoundDraft);

export { BoundDraft };

declare global {
  interface HTMLElementTagNameMap {
    'bound-draft': BoundDraft;
  }
}
