import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { exactFormat } from '../../src/locale/format.js';
import { parseNumber } from '../../src/locale/parse-number.js';

const AMBIGUOUS = 'ambiguousNumber';
const typed = {
  en: {
    '1,234.5': 1234.5,
    ' 12 ': 12,
    '−5': -5,
    '１２３': 123,
    '.5': 0.5,
    '': null,
    '+3': 3,
    '5.': 5,
    '1 000': 1000,
    '123,45': AMBIGUOUS,
    '0,123': AMBIGUOUS,
    '1.2.3': AMBIGUOUS,
    '1.234,5': AMBIGUOUS,
    '12,34,567': AMBIGUOUS,
    '1 2': AMBIGUOUS,
    '12abc': 'notANumber',
    '-': 'notANumber',
    '1e3': 1000,
    '1.23E+05': 123000,
    '-2.5e-3': -0.0025,
    '1,234E5': AMBIGUOUS,
    '1e': 'notANumber',
    '1e999': 'tooManyDigits',
    '1e-999': 'tooManyDigits',
    '($1,234.00)': -1234,
    '1234-': -1234,
    '(5': 'notANumber',
    '(-5)': 'notANumber',
    '-5-': 'notANumber',
    '--5': 'notANumber',
    '50¢': 'notANumber',
    '1.2K': 'notANumber',
    '1/2': 'notANumber',
    '10:30': 'notANumber',
    '2024-01-02': 'notANumber',
    '0x10': 'notANumber',
    '#N/A': 'notANumber',
    "5'10": AMBIGUOUS,
    "1'234'567.89": 1234567.89,
    '12\t345': 'severalNumbers',
    '100\r\n200': 'severalNumbers',
    '\t100\t\r\n': 100,
    '\ufeff$\t1,200.00 ': 1200,
    'ー１２。５': -12.5,
    '2²': 'notANumber',
    '1-2': 'notANumber',
    '50%': 'notANumber',
    '9007199254740993': 'tooManyDigits',
  },
  de: {
    '1.234,5': 1234.5,
    '1,5': 1.5,
    1.5: AMBIGUOUS,
    '1,234.5': AMBIGUOUS,
    '5,-': 5,
    '1.500,–': 1500,
    '5,00-': -5,
    '1,23E+05': 123000,
    '1.23E+05': 123000,
    '1.234E+05': AMBIGUOUS,
  },
  'de-AT': { '1.234,5': 1234.5, '1.234.567': 1234567 },
  sv: { '5:-': 5 },
  fr: {
    '1 234,5': 1234.5,
    '1\u00a0234,5': 1234.5,
    '1\u202f234,5': 1234.5,
    '1\u2009234,5': 1234.5,
    1.5: 1.5,
    1.234: AMBIGUOUS,
    0.125: 0.125,
    '12 345.67': 12345.67,
  },
  'de-CH': { "1'234.5": 1234.5, '1’234.5': 1234.5 },
  'en-IN': { '12,34,567': 1234567 },
  'ar-EG': { '١٢٣': 123, '١٬٢٣٤٫٥': 1234.5, '۱۲': 12, '1,234.5': 1234.5, 1.234: 1.234 },
};

for (const [language, cases] of Object.entries(typed)) {
  test(`numbers are read as people type them in ${language}`, () => {
    const results = Object.keys(cases).map((text) => [
      text,
      parseNumber(text, exactFormat('number', language)),
    ]);
    assert.deepEqual(Object.fromEntries(results), cases);
  });
}

test('the sign of a currency or percentage may be left out', () => {
  assert.equal(parseNumber('12.5', exactFormat('currency:EUR', 'en')), 12.5);
  assert.equal(parseNumber('7', exactFormat('percent', 'en')), 0.07);
});

test('a currency is read by any of its signs, and no other currency is taken for it', () => {
  for (const language of ['en', 'en-GB', 'en-CA', 'fr-CA', 'de', 'ja', 'ar-EG', 'pt-CV']) {
    const read = (text) => parseNumber(text, exactFormat('currency:USD', language));
    for (const text of ['$5', 'USD 5', '5', '5 usd', 'US$5', '5 $ US', '5 US dollars'])
      assert.equal(read(text), 5, `${text} in ${language}`);
    for (const text of ['€5', 'CA$5', 'R$ 5', '5 EUR', '5%'])
      assert.equal(read(text), 'notANumber', `${text} in ${language}`);
  }
});

test('the point after an abbreviation is not taken for a decimal one', () => {
  assert.equal(parseNumber('Rs.500', exactFormat('currency:PKR', 'en-PK')), AMBIGUOUS);
  assert.equal(parseNumber('kr.50', exactFormat('currency:DKK', 'da')), 50);
  assert.equal(parseNumber('$.50', exactFormat('currency:USD', 'en')), 0.5);
});

test('where money has other marks than numbers, a text with one reading is read by either', () => {
  const read = (text, language) => parseNumber(text, exactFormat('currency:EUR', language));
  for (const language of ['en-BE', 'en-DE', 'en-NL', 'en-FI']) {
    for (const text of ['0,5', '0.5', '€0,50', '0,50 €', ',5'])
      assert.equal(read(text, language), 0.5, `${text} in ${language}`);
    for (const text of ['1 234,5', '1,234.5', '1234,50'])
      assert.equal(read(text, language), 1234.5, `${text} in ${language}`);
    assert.equal(read('1,500', language), AMBIGUOUS, language);
    assert.equal(read('€1,500', language), 1500, language);
  }
  assert.deepEqual(
    ['1.234,5', '1.234.567', '1.500', '1,2,3'].map((text) => read(text, 'en-BE')),
    [1234.5, 1234567, AMBIGUOUS, AMBIGUOUS],
  );
  assert.equal(read('€1,500', 'fr-CH'), AMBIGUOUS);
});

test('text of any length gets an answer', () => {
  assert.equal(parseNumber('10'.repeat(100_000), exactFormat('number', 'en')), 'notANumber');
});

test('every format reads back what it shows', () => {
  const language = fc.constantFrom(
    ...'en de fr de-CH de-AT en-IN ar-EG ar fa he hi bn ja es pt-PT pl sv nl tr ru my'.split(' '),
  );
  const format = fc.constantFrom(
    'number',
    'percent',
    'currency:EUR',
    'currency:USD',
    'currency:JPY',
    'currency:CHF',
    'currency:EGP',
  );
  const value = fc
    .tuple(fc.integer(), fc.nat(6))
    .map(([digits, places]) => Number(`${digits}e-${places}`));
  fc.assert(
    fc.property(language, format, value, (tag, style, number) => {
      const formatter = exactFormat(style, tag);
      assert.equal(
        parseNumber(formatter.format(number), formatter),
        number,
        formatter.format(number),
      );
    }),
    { seed: 11, numRuns: 3000 },
  );
});

test('an amount in another language’s order is refused where its comma could be either mark', () => {
  const read = (text, currency = 'USD') =>
    parseNumber(text, new Intl.NumberFormat('de', { style: 'currency', currency }));
  assert.deepEqual(
    [read('$1,500'), read('USD 1,500'), read('1,500 $'), read('$1,50'), read('KWD 1,500', 'KWD')],
    ['ambiguousNumber', 'ambiguousNumber', 1.5, 1.5, 1.5],
  );
});
