import { messageOf } from '../../models/report.js';
import { HOLE } from '../html/server-tags.js';
import type { Value, Values } from '../values/values.js';

const TEXT_OR_HOLE = new RegExp(String.raw`("(?:[^"\\]|\\.)*")|${HOLE}+`, 'gs');

/** Declares what the JSON holds in `value`. Returns what is wrong with it, if anything. */
export function fillFromJson(values: Values, value: Value, text: string): string | undefined {
  if (!text.trim()) return undefined;
  let json: unknown;
  try {
    // A server's tag in the place of a value may give anything, as `null` may become.
    json = JSON.parse(text.replace(TEXT_OR_HOLE, (_, quoted?: string) => quoted ?? 'null'));
  } catch (error) {
    values.open(value);
    if (text.includes(HOLE) || /\$\{|\{\$|@\w|%[A-Z]\w*%|__\w+__|<!--/.test(text)) return undefined;
    return `Cannot read this JSON: ${messageOf(error).replace(/\s+/g, ' ')}.`;
  }
  if (json === null) values.open(value);
  values.fill(value, json);
  return undefined;
}
