import { parseJson } from '../../binding/initial-data.js';
import { ParseFailure, type ValueRules } from '../../controls/control.js';
import { MISSING } from '../../models/access.js';
import { isArray, isEmpty, isObject, toText } from '../../models/kinds.js';
import { snapshot } from '../../models/snapshot.js';
import { jsonText, toJson } from '../../schema/json.js';
import { takesMany, type Editor } from './field-for.js';
import type { Surface } from './plan.js';
import { blankOf, defaultOf, idOf, type Spot } from './spot.js';

const ZONE = /(z|[+-]\d\d:\d\d)$/i;

/** The offset of the user's time zone today, such as `-07:00`. */
function localZone(): string {
  const minutes = -new Date().getTimezoneOffset();
  const size = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
  return (minutes < 0 ? '-' : '+') + size;
}

/** Stands between a generated field and the data, so that the data is what the schema asks for. */
export class FieldRules implements ValueRules {
  /** What the model held when it was last not empty. An edit keeps its type, and its zone. */
  #like: unknown;
  #reading: unknown;

  constructor(
    readonly surface: Surface,
    public spot: Spot,
    public editor: Editor,
  ) {}

  /** An empty field reads as `undefined`. */
  read(reading: unknown): unknown {
    const isBlank = this.editor.options ? reading === null : isEmpty(reading);
    this.#reading = isBlank
      ? undefined
      : typeof reading === 'string'
        ? this.#parse(reading)
        : reading;
    return this.#reading;
  }

  show(value: unknown): unknown {
    if (!isEmpty(value)) this.#like = value;
    const { conversion } = this.editor;
    if (conversion === 'time' && typeof value === 'string') return value.replace(ZONE, '');
    if (conversion !== 'json') return value;
    const isBlank = value === undefined || (value === null && this.spot.role === 'item');
    return isBlank ? '' : JSON.stringify(snapshot(value), null, 2);
  }

  write(value: unknown, commit: (value: unknown) => void): void {
    this.surface.edit(this.spot, () => {
      const { keys } = this.spot;
      const next = this.#forModel(value);
      commit(
        next === MISSING ? this.surface.absence(keys, defaultOf(this.spot) !== MISSING) : next,
      );
    });
  }

  error(): string {
    return this.surface.errorAt('field', idOf(this.spot.keys));
  }

  formName(): string {
    return this.surface.nameOf(this.spot.keys);
  }

  /** A date field shows no zone, and a JSON editor takes words without their quotes. */
  formText(value: unknown): string | undefined {
    const { conversion } = this.editor;
    if (conversion === 'json') return jsonText(value);
    return conversion === 'instant' || conversion === 'time' ? toText(toJson(value)) : undefined;
  }

  #parse(text: string): unknown {
    switch (this.editor.conversion) {
      case 'instant': {
        const date = new Date(text);
        if (Number.isNaN(+date)) return text;
        const instant = date.toISOString();
        const own = ZONE.test(text) ? [text] : [];
        return this.#firstValid(...own, instant.replace('.000', ''), instant, text);
      }
      case 'time': {
        const time = text.length === 5 ? `${text}:00` : text;
        return this.#firstValid(time + (ZONE.exec(toText(this.#like))?.[0] ?? localZone()), time);
      }
      case 'numberOrText': {
        const number = Number(text);
        if (!/^-?(\d+\.?|\d*\.\d+)$/.test(text)) return text;
        // As a number, "12.50" or "007" would not be what was typed.
        const isExact = String(number) === text;
        if (isExact && typeof this.#like !== 'string') return this.#firstValid(number, text);
        return isExact || text.length < 16 ? this.#firstValid(text, number) : text;
      }
      case 'json':
        try {
          return text.trim() ? parseJson(text, 'the field') : undefined;
        } catch {
          // Plain words need no quotes. What sets out to be JSON must be so.
          return /^\s*["[{]/.test(text) ? new ParseFailure(this.surface.say('schemaJson')) : text;
        }
      default:
        return text;
    }
  }

  /** The first spelling, unless the schema takes only a later one. */
  #firstValid(...spellings: unknown[]): unknown {
    return spellings.find((each) => this.spot.shape.accepts(each)) ?? spellings[0];
  }

  /** `value` is a reading, or what the model held before an edit that has come back to its start. */
  #forModel(value: unknown): unknown {
    const { spot, editor } = this;
    const { shape } = spot;
    // Absent would be as before, and leave no way to say no.
    if (value === MISSING) return editor.tag === 'checkbox' && shape.accepts(false) ? false : value;
    if (value === undefined) return blankOf(spot);
    if (editor.conversion === 'json') return value;
    if (isArray(value) && !value.length && takesMany(shape)) return blankOf(spot);
    if (isObject(value)) return editor.options ? snapshot(value) : value;
    if (shape.accepts(value)) return value;
    if (isEmpty(value) || value === false) return blankOf(spot);
    // A wrong spelling, such as 5 for "5" or a time with no zone, gives way when it is entered again.
    return toText(this.#reading) === toText(this.#parse(toText(value))) ? this.#reading : value;
  }
}
