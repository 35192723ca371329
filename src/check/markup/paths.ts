import { countJumps } from '../../binding/scope-path.js';
import type { Key } from '../../models/kinds.js';
import type { Keys } from '../../models/path.js';
import { closest, didYouMean, nearMiss } from '../spelling.js';
import { TypeShape } from '../values/type-shape.js';
import { ANYTHING, describe, isUnknown, type Value, type Values } from '../values/values.js';
import { JUMPS } from '../vocabulary.js';
import type { Verdict } from './findings.js';
import { jump, type Scope } from './scope.js';

/** A path, and where each of its steps is in the page. */
export interface WrittenPath {
  keys: Keys;
  offsets: number[];
}

/**
 * What a path is for. An `optional` one has a fallback. A `control` declares what the model lacks, and
 * so does a `stranger`: a hidden input or a foreign element, whose name may be meant for someone else.
 */
export type Use = 'value' | 'optional' | 'list' | 'method' | 'control' | 'stranger';

export interface Followed {
  verdict: Verdict;
  value: Value;
  /** The model that the value is in. */
  model: Value;
}

const NOTHING_AROUND: Record<string, string> = {
  $parent: 'no scope around this one',
  $root: 'no scope here',
  $form: 'no <bound-form> here',
};

/** Follows paths through the scopes and values of a page, and says what is wrong with them. */
export class Paths {
  readonly #values: Values;
  readonly #explains: boolean;

  /** Unless it `explains`, it spares itself the search for near names, and only declares. */
  constructor(values: Values, explains: boolean) {
    this.#values = values;
    this.#explains = explains;
  }

  /** `own` is the element's own model, which a path starts from unless it jumps. */
  follow(path: WrittenPath, scope: Scope | undefined, use: Use, own?: Value): Followed {
    const { keys, offsets } = path;
    const jumps = countJumps(keys);
    const failed = (verdict: Verdict) => ({ verdict, value: ANYTHING, model: ANYTHING });
    let start = own && !jumps ? { value: own, model: own } : scope;
    for (const [index, step] of keys.slice(0, jumps).entries()) {
      start = jump(start, step);
      if (start || !scope) continue;
      const lacking = NOTHING_AROUND[step] ?? 'no row of a list here';
      return failed({ at: offsets[index] ?? 0, message: `There is ${lacking} for "${step}".` });
    }
    if (!start) return failed('unknown');

    const { model } = start;
    const declares = use === 'control' || use === 'stranger';
    let { value } = start;
    let slip: Verdict | undefined;
    for (const [index, key] of keys.entries()) {
      if (index < jumps) continue;
      const at = offsets[index] ?? 0;
      const holder = value;
      const jumpMeant = index === jumps && this.#misspeltJump(holder, String(key));
      if (jumpMeant)
        return failed({ at, message: `There is no "${key}".${didYouMean(jumpMeant)}` });
      const next = declares
        ? this.#values.declare(holder, key, 'control')
        : this.#values.member(holder, key);
      if (!next) {
        if (!this.#explains) return { ...failed('unknown'), model };
        const isCalled = use === 'method' && index === keys.length - 1;
        const around = index === 0 && !own ? scope : undefined;
        const message = this.#missing(
          holder,
          key,
          isCalled || use === 'optional' ? use : 'value',
          around,
        );
        return { ...failed(message ? { at, message } : 'unknown'), model };
      }
      const message =
        use === 'control' && this.#explains && this.#misspeltControl(holder, key, next);
      if (message) slip ??= { at, message };
      value = next;
    }
    const message = keys.length > jumps && this.#misused(value, use);
    const isKnown = keys.length > jumps ? value !== ANYTHING : !isUnknown(value);
    const verdict = message ? { at: offsets.at(-1) ?? 0, message } : isKnown ? 'found' : 'unknown';
    return { verdict: slip ?? verdict, value, model };
  }

  /** What a value can be compared with. Nothing, if it is only a first value that a script changes. */
  optionsOf({ shapes, holder, key = '' }: Value): Value['shapes'] {
    return shapes.length > 1 && holder && this.#values.mayGain(holder, key) ? [] : shapes;
  }

  #misspeltJump(holder: Value, word: string): string | undefined {
    const isJumpLike = word.startsWith('$') && !this.#values.member(holder, word);
    return isJumpLike ? nearMiss(word, JUMPS) : undefined;
  }

  /** The message for a step that is missing, unless the model may have it all the same. */
  #missing(holder: Value, key: Key, use: Use, scope: Scope | undefined): string | undefined {
    const values = this.#values;
    const word = String(key);
    const names = values.keys(holder);
    const lacks = `${describe(holder)} has no ${use === 'method' ? 'method ' : ''}"${word}".`;
    if (isUnknown(holder) || values.mayGain(holder, key)) return undefined;
    const isCertain =
      values.isCertain(holder, use === 'method' ? 'controls' : undefined) &&
      !(use === 'optional' && values.isInferred(holder));
    const slip = nearMiss(word, names);
    if (!isCertain && !slip) return undefined;
    return lacks + didYouMean(slip ?? this.#furtherOut(scope, key) ?? closest(word, names));
  }

  /** In a row, the commonest mistake is a name that belongs to a scope around it. */
  #furtherOut(scope: Scope | undefined, key: Key): string | undefined {
    const step = ['$root', '$parent'].find((each) => {
      const other = jump(scope, each);
      return other && this.#values.member(other.value, key);
    });
    return step && `${step}.${key}`;
  }

  /** A control may declare a name, but not one that is nearly a name of the model. */
  #misspeltControl(holder: Value, key: Key, found: Value): string | undefined {
    const values = this.#values;
    if (found !== ANYTHING && !values.isFromControl(found)) return undefined;
    const meant = nearMiss(String(key), values.givenKeys(holder));
    if (!meant || values.member(holder, meant)?.shapes[0]?.kind === 'function') return undefined;
    if (isUnknown(holder) || values.mayGain(holder, key)) return undefined;
    return `${describe(holder)} has no "${key}".${didYouMean(meant)}`;
  }

  /** The message for a path that is there, but leads to the wrong kind of thing. */
  #misused(value: Value, use: Use): string | undefined {
    const name = String(value.key);
    const holders = value.holder?.shapes ?? [];
    const inAll = (test: (holder: TypeShape) => boolean) =>
      holders.length > 0 && holders.every((each) => each instanceof TypeShape && test(each));
    const isNever = (kind: string) =>
      value.shapes.every((shape) => shape.kind !== kind) && this.#values.isCertain(value);
    if (use === 'method') {
      if (inAll((holder) => holder.isMethod(name) && holder.isBuiltIn(name)))
        return `"${name}" is a built-in method. Call it from a method of the model.`;
      return isNever('function') ? `"${name}" is not a method.` : undefined;
    }
    if (use !== 'stranger' && inAll((holder) => holder.isMethod(name) && holder.kind !== 'map'))
      return `"${name}" is a method, and a path calls nothing. Bind a getter.`;
    return use === 'list' && isNever('list') ? `"${name}" is not an array.` : undefined;
  }
}
