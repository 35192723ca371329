/** The marks between a number's digits. */
export interface Separators {
  decimal: string;
  group: string;
}

/** How a language writes numbers of one format. All its texts are as `normalize` gives them. */
export interface Notation extends Separators {
  /** Those that go with Latin digits, in a language that has others. */
  latin: Separators;
  /** Those of plain numbers. In English as Belgium writes it, 1.234,5 is €1,234.50. */
  plain: Separators;
  /** Matches digits whose groups, marked by `_`, are of three, or of the language's own sizes. */
  grouping: RegExp;
  /** What stands for the `e` of 1e3. */
  exponent: string;
  /** From zero to nine. */
  digits: string[];
  /** Currency and percent signs, which may be typed or left out. They have no spaces; longest first. */
  signs: string[];
  style: string;
}

/** Every script's digits stand in order from zero, in runs of ten. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Gives one spelling to what keyboards, input methods and typesetters spell in many. */
export function normalize(text: string): string {
  // Superscripts and fractions would otherwise turn into plain digits.
  return text
    .replace(/\p{No}/gu, '?')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, digitValue)
    .replace(/[−ー\p{Pd}]/gu, '-')
    .replace(/[’‘ʼ]/g, "'")
    .replaceAll('。', '.')
    .replaceAll('、', ',')
    .replace(/\s+/g, ' ');
}

/** The format with some of its options changed. */
export function variantOf(
  format: Intl.NumberFormat,
  changes: Intl.NumberFormatOptions,
  language?: string,
): Intl.NumberFormat {
  const { locale, style, currency } = format.resolvedOptions();
  return Intl.NumberFormat(language ?? locale, { style, currency, ...changes });
}

function partsOf(format: Intl.NumberFormat, type: string): string[] {
  const parts = format.formatToParts(1234567890.125).filter((part) => part.type === type);
  return parts.map(({ value }) => normalize(value));
}

const separatorsOf = (format: Intl.NumberFormat): Separators => ({
  decimal: partsOf(format, 'decimal')[0] ?? '.',
  group: partsOf(format, 'group')[0] ?? ' ',
});

const groupsOf = (size: number, lastSize: number) =>
  `[1-9]\\d{0,${size - 1}}(_\\d{${size}})*_\\d{${lastSize}}`;

/** In India, 12,34,567. */
function ownGroups(format: Intl.NumberFormat): string {
  const [, size = 3, lastSize = size] = partsOf(format, 'integer')
    .slice(-3)
    .map((part) => part.length);
  return groupsOf(size, lastSize);
}

/** Between them they take every plural form that a currency's name has. */
const COUNTS = [0, 1, 2, 3, 6, 11, 20, 100, 1e6, 0.1, 1.5];

/** What the name of a former currency may end with. */
const YEARS = /\(\p{N}.*\)/u;

function signsOf(format: Intl.NumberFormat): string[] {
  const { style, currency } = format.resolvedOptions();
  const signs = style === 'percent' ? ['%', '٪'] : [];
  if (currency) {
    // As in US$ and $US.
    const country = currency.slice(0, 2);
    signs.push(`${country}$`, `$${country}`);
    for (const currencyDisplay of ['symbol', 'narrowSymbol', 'code', 'name'] as const) {
      const options = {
        currencyDisplay,
        numberingSystem: 'latn',
        minimumFractionDigits: 0,
        maximumFractionDigits: 1,
      };
      for (const variant of [variantOf(format, options), variantOf(format, options, 'en')])
        for (const count of COUNTS)
          signs.push(
            ...variant
              .format(count)
              .replace(YEARS, '')
              .split(/\d(?:.*\d)?/),
          );
    }
  }
  const unique = new Set(signs.map((sign) => normalize(sign).replaceAll(' ', '')));
  return [...unique].filter(Boolean).sort((a, b) => b.length - a.length);
}

const notations = new WeakMap<Intl.NumberFormat, Notation>();

export function notationOf(format: Intl.NumberFormat): Notation {
  let notation = notations.get(format);
  if (!notation) {
    // The format itself may have no groups or no decimals, and people type them all the same.
    const full = variantOf(format, { minimumFractionDigits: 1 });
    const plain = variantOf(format, { style: 'decimal' });
    notation = {
      ...separatorsOf(full),
      latin: separatorsOf(variantOf(format, { minimumFractionDigits: 1, numberingSystem: 'latn' })),
      plain: separatorsOf(plain),
      grouping: new RegExp(
        `^(\\d*|${[groupsOf(3, 3), ...[full, plain].map(ownGroups)].join('|')})$`,
      ),
      exponent:
        partsOf(variantOf(format, { notation: 'scientific' }), 'exponentSeparator')[0] ?? 'e',
      digits: Array.from({ length: 10 }, (_, digit) => plain.format(digit)),
      signs: signsOf(format),
      style: format.resolvedOptions().style,
    };
    notations.set(format, notation);
  }
  return notation;
}
