// A schema describes JSON, and a model may hold more, such as dates and `undefined`.
import { MISSING, readKey } from '../models/access.js';
import { isRecord } from '../models/kinds.js';
import { dataKeys, snapshot } from '../models/snapshot.js';

/** A value of a model as JSON text. Nothing is `undefined`. Observable, at any depth. */
export const jsonText = (value: unknown): string | undefined =>
  value === MISSING ? undefined : JSON.stringify(snapshot(value));

/** A value of a model as a server would get it. */
export function toJson(value: unknown): unknown {
  const text = jsonText(value);
  return text && JSON.parse(text);
}

/** JSON as a text that is the same for equal values, whatever the order of their keys. */
export const sortedText = (json: unknown): string =>
  JSON.stringify(json, (_, value: unknown) =>
    isRecord(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );

/** The keys that an object's JSON has. */
export const presentKeys = (object: object): string[] =>
  dataKeys(object).filter((key) => readKey(object, key) !== undefined);
