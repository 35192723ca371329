import { hasFocus } from '../dom/dom.js';
import { loadedBy } from './visit.js';

const edited = new WeakSet<EventTarget>();

/** Chromium fires `input` and `change` as it refills a control on Back, but not where the focus is. */
export function isRefillEvent({ isTrusted, target }: Event): boolean {
  return (
    isTrusted &&
    !navigator.userActivation.isActive &&
    !hasFocus(target as Element) &&
    loadedBy() !== 'new'
  );
}

function note(event: Event): void {
  if (event.isTrusted && event.target && !isRefillEvent(event)) edited.add(event.target);
}

export function watchUserEdits(): void {
  if (typeof document !== 'undefined') addEventListener('input', note, true);
}

/** Whether the user, and no script, has changed a control, which may have been before we loaded. */
export function wasEditedByUser(control: HTMLElement): boolean {
  if (edited.has(control) || control.matches(':user-valid,:user-invalid')) return true;
  // Those two match only once the user has left the control.
  return hasFocus(control) && !control.autofocus;
}
