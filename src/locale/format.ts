import { toDate } from './dates.js';
import { parsePlural, PLURAL, type PluralForm } from './plural.js';

// As a method, it accepts a function that declares a narrower type.
export type Format = string | { format(value: unknown): unknown }['format'];

const DATES = new Map<string, Intl.DateTimeFormatOptions>([
  ['date', { dateStyle: 'medium' }],
  ['time', { timeStyle: 'short' }],
  ['datetime', { dateStyle: 'medium', timeStyle: 'short' }],
]);

const NUMBERS = /^(?:(number|percent|plain)(?::(1?\d|20))?|currency:([A-Za-z]{3}))$/;

const LABEL_FORMATS = 'date, time, datetime, ';

/** The most decimals that every engine takes. */
const ALL_DECIMALS = 20;

/** Making a formatter takes far longer than using one. */
function cached<T>(make: (format: string, language: string) => T): typeof make {
  const languages = new Map<string, Map<string, T>>();
  return (format, language) => {
    let formats = languages.get(language);
    if (!formats) languages.set(language, (formats = new Map<string, T>()));
    let formatter = formats.get(format);
    if (!formatter) formats.set(format, (formatter = make(format, language)));
    return formatter;
  };
}

function numberOptions(format: string, otherFormats = ''): Intl.NumberFormatOptions {
  const [known, kind, digits, currency] = NUMBERS.exec(format) ?? [];
  if (!known) {
    throw new RangeError(
      `Unknown format "${format}". Use ${otherFormats}number, number:2, percent, percent:1, plain or currency:EUR.`,
    );
  }
  const decimals = digits ? Number(digits) : undefined;
  return {
    style: currency ? 'currency' : kind === 'percent' ? kind : 'decimal',
    currency,
    useGrouping: kind === 'plain' ? false : undefined,
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    // A small loss that rounds to nothing is not "-0.00".
    signDisplay: 'negative',
  };
}

export type ParsedFormat = { kind: 'date' | 'number' } | { kind: 'plural'; forms: PluralForm[] };

/** What a label's format is for. Throws for one that is unknown or malformed. */
export function parseFormat(format: string): ParsedFormat {
  if (DATES.has(format)) return { kind: 'date' };
  if (format.startsWith(PLURAL)) return { kind: 'plural', forms: parsePlural(format) };
  numberOptions(format, LABEL_FORMATS);
  return { kind: 'number' };
}

const pluralFormat = cached((format, language) => {
  const forms = parsePlural(format);
  const rules = new Intl.PluralRules(language);
  const textFor = (key: string | number) => forms.find((form) => form.key === key)?.text;
  return (count: number) => textFor(count) ?? textFor(rules.select(count)) ?? textFor('other');
});

const dateFormat = cached((format, language) => Intl.DateTimeFormat(language, DATES.get(format)));

const roundedFormat = cached((format, language) =>
  Intl.NumberFormat(language, numberOptions(format, LABEL_FORMATS)),
);

/** For text that is read back: it pads to the format's decimals, and shows any beyond them. */
export const exactFormat = cached((format, language) =>
  Intl.NumberFormat(language, { ...numberOptions(format), maximumFractionDigits: ALL_DECIMALS }),
);

/** A value that does not suit the format is shown as it is. Throws for an unknown format. */
export function formatValue(value: unknown, format: string, language: string): string {
  if (DATES.has(format)) {
    const time = +toDate(value, format === 'date');
    return Number.isNaN(time) ? String(value) : dateFormat(format, language).format(time);
  }
  const plural = format.startsWith(PLURAL) ? pluralFormat(format, language) : undefined;
  const numbers = roundedFormat(plural ? 'number' : format, language);
  const numeric =
    typeof value === 'string'
      ? /^-?\d+(\.\d+)?$/.test(value)
      : typeof value === 'number' || typeof value === 'bigint';
  if (!numeric) return String(value);
  const text = numbers.format(value as number);
  return plural?.(Number(value))?.replaceAll('#', text) ?? text;
}
