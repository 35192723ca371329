import { errorAt } from '../models/path.js';

export const PLURAL = 'plural';

/** The text for one number, or for one category of `Intl.PluralRules`. */
export interface PluralForm {
  key: string | number;
  text: string;
  /** Where the form starts in the format. */
  at: number;
}

const FORM = /^\s*(?:(-?\d+)|(zero|one|two|few|many|other))\s*=(.*)$/s;

/** Reads a format such as `plural:0=No items|one=# item|other=# items`. */
export function parsePlural(format: string): PluralForm[] {
  const malformed = (at: number, problem: string) =>
    errorAt(
      at,
      `The format "${format}" ${problem}. Write it like plural:0=No items|one=# item|other=# items.`,
    );
  let next = PLURAL.length + 1;
  if (format[PLURAL.length] !== ':') throw malformed(0, 'has no colon');
  const forms = format
    .slice(next)
    .split('|')
    .map((part) => {
      const at = next;
      next += part.length + 1;
      const [, count, category, text] = FORM.exec(part) ?? [];
      if (text === undefined)
        throw malformed(
          at,
          `needs a number, zero, one, two, few, many or other, and "=", in "${part}"`,
        );
      return { key: category ?? Number(count), text: text.trim(), at };
    });
  if (!forms.some(({ key }) => key === 'other')) throw malformed(0, 'has no "other"');
  return forms;
}
