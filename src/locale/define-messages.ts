import type { choiceEnglish } from './choice-messages.js';
import type { draftEnglish } from './draft-messages.js';
import type { entryEnglish } from './entry-messages.js';
import type { fileEnglish } from './file-messages.js';
import type { inspectorEnglish } from './inspector-messages.js';
import type { english } from './messages.js';
import type { schemaEnglish } from './schema-messages.js';
import { addTranslations } from './translations.js';

/** The built-in strings. `{0}` and `{1}` stand for values. */
export type Messages = typeof english &
  typeof entryEnglish &
  typeof choiceEnglish &
  typeof fileEnglish &
  typeof schemaEnglish &
  typeof inspectorEnglish &
  typeof draftEnglish;

/** Translates or rewords built-in strings, for elements whose nearest `lang` is that language. */
export function defineMessages(language: string, messages: Partial<Messages>): void {
  addTranslations(language, messages);
}
