import { expect } from 'chai';
import { exactFormat } from '../../src/locale/format.js';
import { parseNumber } from '../../src/locale/parse-number.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

/** Regions and scripts whose numbers are not those of their language. */
const VARIANTS = `pt-CV pt-PT de-AT de-CH de-LI fr-CA fr-CH fr-LU fr-MA it-CH es-MX es-419 es-CL es-PY
  en-IN en-ZA en-NL en-CH en-150 en-BE en-FI en-PT nl-BE ar-EG ar-MA ar-DZ ar-SA fa-AF ur-IN uz-Arab ff-Adlm zh-Hant`;

const locales = Intl.NumberFormat.supportedLocalesOf([
  ...pairs,
  ...pairs.flatMap((pair) => LETTERS.map((third) => pair + third)),
  ...VARIANTS.split(/\s+/),
  ...Intl.supportedValuesOf('numberingSystem').map((digits) => `en-u-nu-${digits}`),
]);

const SPELLINGS = {
  number: [{}, { notation: 'scientific' }, { numberingSystem: 'latn' }],
  percent: [{}, { signDisplay: 'always' }],
  'currency:USD': [
    {},
    { currencyDisplay: 'code' },
    { currencyDisplay: 'narrowSymbol', currencySign: 'accounting' },
  ],
  // Its sign is the decimal separator in Cape Verde.
  'currency:CVE': [{}, { currencySign: 'accounting' }],
};

it('reads back what Intl writes, in every language that the browser has', function () {
  this.timeout(120_000);
  const misread = [];
  for (const locale of locales) {
    for (const [name, spellings] of Object.entries(SPELLINGS)) {
      const format = exactFormat(name, locale);
      const { style, currency } = format.resolvedOptions();
      for (const spelling of spellings) {
        const options = { style, currency, maximumFractionDigits: 20, ...spelling };
        const writer = Intl.NumberFormat(locale, options);
        for (const value of [0, 1.234, -1234, -12345678.5]) {
          const text = writer.format(value);
          const read = parseNumber(text, format);
          if (read !== value) misread.push(`${locale} ${name}: ${text} is ${read}`);
        }
      }
    }
  }
  expect(locales.length).to.be.above(100);
  expect(misread.slice(0, 20)).to.deep.equal([]);
});

it('reads a plain number in a currency field, in every language that the browser has', function () {
  this.timeout(120_000);
  const inEnglish = pairs.map((region) => `en-${region}`);
  const misread = [...locales, ...inEnglish].flatMap((locale) => {
    const format = exactFormat('currency:EUR', locale);
    const writer = Intl.NumberFormat(locale);
    return [0.5, -12.75, 1234.5, 1234567]
      .filter((value) => parseNumber(writer.format(value), format) !== value)
      .map((value) => `${locale}: ${writer.format(value)}`);
  });
  expect(misread.slice(0, 20)).to.deep.equal([]);
});
