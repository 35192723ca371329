/**
 * Converts a value of the wrong type where only one reading is possible, as with `"12"` or `"true"`.
 * Anything else is returned as it is.
 */
export function convert(value: unknown, type: string): unknown {
  if (type === 'number' && typeof value === 'string') {
    // "1.234" is a thousand in some languages, and leading zeros mark a code.
    const plain = /^-?(0|[1-9]\d*)(\.\d+)?$/.test(value) && !/^-?[1-9]\d{0,2}\.\d{3}$/.test(value);
    return plain && value.replace(/\D/g, '').length <= 15 ? Number(value) : value;
  }
  if (type === 'boolean' && (value === 'true' || value === 'false')) return value === 'true';
  return value;
}
