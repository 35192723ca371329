import { sharedEnglish } from './draft-messages.js';
import { translatorFor } from './translate.js';

/** The strings of the status bar, which `bound-core.js` has without any form. */
export const statusEnglish = {
  ...sharedEnglish,
  saving: 'Saving…',
  saved: 'Saved',
  draftKept: 'Draft kept',
  unsaved: 'Unsaved changes',
  saveFailed: 'Not saved: {0}',
  sending: 'Sending…',
  sent: 'Sent',
  sendFailed: 'Not sent: {0}',
  earlierFailed: 'An earlier submit failed: {0}',
  noConnection: 'the server could not be reached. Check your connection.',
  retry: 'Retry',
  busy: 'Working',
};

export const translate = translatorFor(statusEnglish);
