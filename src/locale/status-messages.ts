import { sharedEnglish } from './draft-messages.js';
import { translatorFor } from './translate.js';

/** The strings of the status bar, which `bound-core.js` has without any form. */
export const statusEnglish = {
  ...sharedEnglish,
  saving: 'Saving…',
  draftKept: 'Draft kept',
  unsaved: 'Unsaved changes',
  saveFailed: 'Not saved: {0}',
  retry: 'Retry',
  busy: 'Working',
};

export const translate = translatorFor(statusEnglish);

/** Why saving failed, in our own words where the error is the storage's. */
export function storageReason(element: Element, { name, message }: Error): string {
  if (name === 'QuotaExceededError') return translate(element, 'storageFull');
  return name === 'SecurityError' ? translate(element, 'storageBlocked') : message;
}
