import { normalize, notationOf, variantOf, type Notation, type Separators } from './notation.js';

export type NumberFault = 'notANumber' | 'severalNumbers' | 'ambiguousNumber' | 'tooManyDigits';

/** No language gives these another meaning. */
const ARABIC: Separators = { decimal: '٫', group: '٬' };

/** What may be left around a number, which stands in the place of `#`, once its signs are gone. */
const POSITIVE = /^\+?#$|^#\+$/;
const NEGATIVE = /^(-#|#-|\(#\))$/;

/** A point or comma before three digits, which groups them in some language. */
const LIKE_A_GROUP = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** The largest number has 309 digits. Far longer text would only keep the patterns busy. */
const LONGEST = 1000;

const significant = (digits: string) => digits.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');

function withoutSigns(text: string, { signs, style }: Notation): string {
  const bare = signs.reduce((rest, sign) => rest.replace(sign, ''), text.replaceAll(' ', ''));
  // A field that has no currency takes an amount in any, though not in cents.
  return style === 'decimal' ? bare.replace(/(?!¢)\p{Sc}/u, '') : bare;
}

/** The digits as JavaScript writes them, if their separators stand where they belong. */
function readDigits(text: string, { decimal, group }: Separators, grouping: RegExp) {
  // A point or comma that this language does not use is a decimal one, unless it looks like a group.
  const foreign = /^[\d ']*([.,])\d*$/.exec(text)?.[1];
  const point = foreign && foreign !== group && !LIKE_A_GROUP.test(text) ? foreign : decimal;
  const [whole = '', fraction = '', ...rest] = text.split(point);
  const mark = /\D/.exec(whole)?.[0] ?? group;
  const grouped = whole.replaceAll(mark, '_');
  const isGroup = mark === group || (/[ '.,]/.test(mark) && !LIKE_A_GROUP.test(text));
  return grouping.test(grouped) && isGroup && !rest.length && !/\D/.test(fraction)
    ? `${grouped.replaceAll('_', '')}.${fraction}`
    : undefined;
}

/** What stands before an exponent has no groups, so 1.23E+05 is the same in every language. */
function readMantissa(text: string, { decimal }: Separators) {
  const [, whole, point = decimal, fraction = ''] = /^(\d*)(?:(\D)(\d*))?$/.exec(text) ?? [];
  const isDecimal = point === decimal || (/[.,]/.test(point) && !LIKE_A_GROUP.test(text));
  return whole !== undefined && isDecimal ? `${whole}.${fraction}` : undefined;
}

/** "$1,500" in German: the sign on the other side, and three decimals where the currency has fewer. */
function isAmountFromAbroad(before: string, written: string, format: Intl.NumberFormat): boolean {
  const { style, decimal, plain } = notationOf(format);
  if (style !== 'currency' || !/[\p{Sc}\p{L}]/u.test(before)) return false;
  const hasDecimals = written.includes(decimal) || written.includes(plain.decimal);
  if (!LIKE_A_GROUP.test(written) || !hasDecimals) return false;
  return (['standard', 'accounting'] as const).every((currencySign) => {
    const own = variantOf(format, { currencySign });
    const { maximumFractionDigits = 0 } = own.resolvedOptions();
    const types = own.formatToParts(1).map(({ type }) => type);
    return maximumFractionDigits < 3 && types.indexOf('currency') > types.indexOf('integer');
  });
}

/**
 * Reads a number as people type it. Group separators must stand where they belong: the usual
 * parsers drop them anywhere, and so read "123,45" as 12345. Only `staleGroups` are dropped: those
 * that were in their place until the digits around them were edited.
 */
export function parseNumber(
  typed: string,
  format: Intl.NumberFormat,
  staleGroups = false,
): number | null | NumberFault {
  const notation = notationOf(format);
  const { digits, group, grouping, style } = notation;
  const text = normalize(digits.reduce((all, digit, at) => all.replaceAll(digit, `${at}`), typed))
    .trim()
    // The dash of a price such as "5,-" stands for no cents.
    .replace(/(\d)[.,:]-+(?=\D*$)/, '$1');
  if (!text) return null;
  if (typed.split(/[\t\n\r]/).filter((cell) => /\p{N}/u.test(cell)).length > 1)
    return 'severalNumbers';
  if (text.length > LONGEST) return 'notANumber';

  const [, before = '', middle, after = ''] = /^(\D*)(\d(?:.*\d)?)(\D*)$/.exec(text) ?? [];
  if (!middle) return 'notANumber';
  const [, lead = '', point = ''] = /^(.*?)([.,٫٬']?)$/.exec(withoutSigns(before, notation)) ?? [];
  const trail = withoutSigns(after, notation);
  const [, tail = '', end = ''] = /^([.,٫٬']?)(.*)$/.exec(trail) ?? [];
  const around = `${lead}#${trail === notation.decimal ? '' : end}`;
  const negative = NEGATIVE.test(around);
  if (!negative && !POSITIVE.test(around)) return 'notANumber';
  // The point of "Rs.500" may be that of an abbreviation.
  if (point && /\p{L}[.,]$/u.test(before)) return 'ambiguousNumber';

  const body = (point + middle + tail).replace(notation.exponent, 'e');
  const [, written = '', exponent] = /^(.*?)(?:e([+-]?\d{1,4}))?$/.exec(body) ?? [];
  const readings = /[٫٬]/.test(written) ? [notation, ARABIC] : [notation, notation.latin];
  const marks = readings.map((each) => each.decimal + each.group).join('');
  if (written.match(/[^\d.,' ]/g)?.some((mark) => !marks.includes(mark))) return 'notANumber';
  if (isAmountFromAbroad(before, written, format)) return 'ambiguousNumber';
  const mantissa = staleGroups ? written.replaceAll(group, '') : written;
  const read = (each: Separators) =>
    (exponent ? readMantissa : readDigits)(mantissa, each, grouping);
  const asNumber = read(notation.plain);
  const plain = readings.map(read).find(Boolean) ?? asNumber;
  // Where money has other marks than numbers, only its sign tells which of two readings is meant.
  const isEither = asNumber && asNumber !== plain && !/[\p{Sc}\p{L}%]/u.test(before + after);
  if (!plain || isEither) return 'ambiguousNumber';

  const value = Number(`${plain}e${Number(exponent ?? 0) - (style === 'percent' ? 2 : 0)}`);
  if (significant(value.toExponential()) !== significant(plain)) return 'tooManyDigits';
  return negative && value ? -value : value;
}
