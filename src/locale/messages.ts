// The strings of forms, and the pattern for every other `*-messages.ts` here: each holds the
// English of one area and its own `translate`, so that a bundle carries only the areas that it
// uses.
//
// `translate(element, name, ...values)` finds the nearest `lang`, looks the name up among the
// translations of that language, falls back on the English, and fills in `{0}` and `{1}`. The call
// is observable, so its reader runs again when a `lang` changes or a translation arrives.
import { statusEnglish } from './status-messages.js';
import { translatorFor } from './translate.js';

/** The strings of forms, their controls and the status bar. */
export const english = {
  ...statusEnglish,
  saved: 'Saved',
  sending: 'Sending…',
  sent: 'Sent',
  sendFailed: 'Not sent: {0}',
  earlierFailed: 'An earlier submit failed: {0}',
  noConnection: 'the server could not be reached. Check your connection.',
  httpError: 'the server answered with error {0}.',
  errorsHeading: 'Check these and try again',
  errorInRow: '{0}, row {1}',
  steps: 'Steps',
  stepOf: 'Step {0} of {1}',
  stepUntitled: 'Step {0}',
  stepDone: 'completed',
  stepInvalid: 'has errors',
  wrongType: 'The value {0} does not fit here. Enter it again.',
  tooShort: 'Use at least {0} characters.',
  tooLong: 'Use at most {0} characters.',
  checkFailed: 'This could not be checked. Try again.',
};

export const translate = translatorFor(english);
