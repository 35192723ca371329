import { toDate } from './dates.js';

// As a method, it accepts a function that declares a narrower type.
export type Format = string | { format(value: unknown): unknown }['format'];

const DATES = new Map<string, Intl.DateTimeFormatOptions>([
  ['date', { dateStyle: 'medium' }],
  ['time', { timeStyle: 'short' }],
  ['datetime', { dateStyle: 'medium', timeStyle: 'short' }],
]);

const formatters = new Map<string, Intl.NumberFormat | Intl.DateTimeFormat>();

/** With `exact`, no digit is rounded away, so the text reads back as the same number. */
export function numberFormat(format: string, language: string, exact = false): Intl.NumberFormat {
  const key = `${format} ${language} ${String(exact)}`;
  let formatter = formatters.get(key);
  if (!formatter) {
    const [, currency] = /^currency:([a-z]{3})$/i.exec(format) ?? [];
    if (!currency && format !== 'number' && format !== 'percent') {
      throw new RangeError(`Unknown format "${format}". Use one such as number or currency:EUR.`);
    }
    const style = currency ? 'currency' : format === 'percent' ? format : 'decimal';
    formatter = new Intl.NumberFormat(language, {
      style,
      currency,
      maximumFractionDigits: exact ? 20 : undefined,
    });
    formatters.set(key, formatter);
  }
  return formatter as Intl.NumberFormat;
}

/** A value that does not suit the format is shown as it is. Throws for an unknown format. */
export function formatValue(value: unknown, format: string, language: string): string {
  const options = DATES.get(format);
  if (!options) {
    const formatter = numberFormat(format, language);
    const numeric =
      typeof value === 'string'
        ? /^-?\d+(\.\d+)?$/.test(value)
        : typeof value === 'number' || typeof value === 'bigint';
    return numeric ? formatter.format(value as number) : String(value);
  }
  const key = `${format} ${language}`;
  let formatter = formatters.get(key);
  if (!formatter) formatters.set(key, (formatter = new Intl.DateTimeFormat(language, options)));
  const date = toDate(value, format === 'date');
  return Number.isNaN(+date) ? String(value) : formatter.format(+date);
}
