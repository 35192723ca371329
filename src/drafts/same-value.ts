import { decode } from '../stores/codec.js';

/** A value as it is whatever a server has done to its spaces, its line ends and its zeros. */
function tidied(value: unknown): unknown {
  if (typeof value !== 'string' && typeof value !== 'number') return value;
  const text = String(value).replace(/\r\n?/g, '\n').trim();
  // As text, since a long number has more digits than a double.
  const [, sign, whole, fraction = ''] =
    /^(?=.*\d)(?:\+|(-))?0*(\d*)(?:\.(\d*))?$/.exec(text.length < 50 ? text : '') ?? [];
  return whole === undefined ? text : `${sign ?? ''}${whole}.${fraction.replace(/0+$/, '')}`;
}

/** Whether two stored values are the same, but for trimming, line ends and the spelling of a number. */
export function isAlike(a: string | undefined, b: string): boolean {
  return a === b || (a !== undefined && tidied(decode(a)) === tidied(decode(b)));
}
