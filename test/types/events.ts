import 'bound-elements';
import { typeOf } from './expect.js';

const form = document.createElement('bound-form');
form.addEventListener('bound-submit', ({ detail }) => {
  typeOf(detail).is<{ data: unknown; submitter: HTMLElement | null }>(true);
});
form.addEventListener('bound-save', ({ detail }) => typeOf(detail).is<null>(true));

// The events bubble, so they are typed all the way up.
document.addEventListener('bound-error', ({ detail }) => typeOf(detail.error).is<Error>(true));
window.addEventListener('bound-message-change', ({ detail }) => {
  typeOf(detail).is<{ message: string; previous: string }>(true);
});
