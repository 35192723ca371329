import { validate, type OutputUnit } from '@cfworker/json-schema';
import { MISSING } from '../models/access.js';
import type { Schema } from './schema.js';

/** References can multiply the work without bound, so one check follows only this many. */
const MAX_REFERENCES = 200_000;

/** Checks JSON against the parts of one document. Both methods throw if that takes too long. */
export class Validator {
  readonly #lookup: Record<string, object>;
  #followed = 0;

  constructor(parts: Schema[]) {
    this.#lookup = new Proxy(
      {},
      {
        get: (_, serial) => {
          if (++this.#followed > MAX_REFERENCES)
            throw new RangeError('Its schema takes too many steps to check.');
          return parts[Number(serial)];
        },
      },
    );
  }

  /** The lack of a value is never accepted. */
  accepts(schema: Schema, json: unknown): boolean {
    return json !== undefined && json !== MISSING && !this.#run(schema, json, true).length;
  }

  /** Every error, each before those that it sums up. */
  errors(schema: Schema, json: unknown): OutputUnit[] {
    return this.#run(schema, json, false);
  }

  #run(schema: object, json: unknown, stopAtFirst: boolean): OutputUnit[] {
    this.#followed = 0;
    return validate(json, schema, '2020-12', this.#lookup, stopAtFirst).errors;
  }
}
