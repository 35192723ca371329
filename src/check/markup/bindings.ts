import { UNSAFE_ELEMENT, UNSAFE_NAME } from '../../binding/attributes/attr.js';
import { clausesOf, parseAttrClause, parseOnClause } from '../../binding/attributes/clauses.js';
import type { Literal, Part } from '../../binding/attributes/clauses.js';
import { exactFormat, parseFormat } from '../../locale/format.js';
import type { Attribute, Tag } from '../html/page.js';
import { HOLE, isFilledIn } from '../html/server-tags.js';
import { ANYTHING, type Value } from '../values/values.js';
import { isNativeEvent } from '../vocabulary.js';
import type { Findings } from './findings.js';
import { impossible, parameterOf } from './literals.js';
import type { Followed, Paths, Use } from './paths.js';
import type { Scope } from './scope.js';
import { findingOf, nameIn, pathIn } from './written.js';

const NOT_FOLLOWED: Followed = { verdict: 'unknown', value: ANYTHING, model: ANYTHING };

/** Checks the attributes of a tag that stands in one scope, and notes what it finds. */
export class Bindings {
  constructor(
    readonly paths: Paths,
    readonly findings: Findings,
    readonly scope: Scope | undefined,
    /** The tag may not show in this use of its template. */
    readonly isConditional: boolean,
  ) {}

  /** Follows an attribute that is one path, or a control's name. */
  path(attribute: Attribute, use: Use, own?: Value): Followed {
    const at = attribute.offsetOf(0);
    const isName = attribute.name === 'name';
    let followed = NOT_FOLLOWED;
    try {
      if (!isFilledIn(attribute.value)) {
        const path = isName ? nameIn(attribute) : pathIn(attribute);
        followed = this.paths.follow(path, this.scope, use, own);
      }
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      // A control whose name is no path still works as it does in a plain form.
      if (!isName && use !== 'stranger')
        followed = { ...followed, verdict: findingOf(error, attribute) };
    }
    this.findings.judge(at, followed.verdict, this.isConditional);
    return followed;
  }

  /** Checks `data-bound-text`, `-format`, `-attr` and `-on`. */
  attributes({ name: tagName, attributes }: Tag): void {
    const text = attributes.get('data-bound-text');
    if (text) this.path(text, 'value');
    this.format(attributes.get('data-bound-format'));
    this.#eachClause(attributes.get('data-bound-attr'), (attribute, clause) => {
      const { name, path, other } = parseAttrClause(clause);
      const isRefused =
        UNSAFE_NAME.test(name.text.toLowerCase()) ||
        (UNSAFE_ELEMENT.test(tagName) && !name.text.startsWith('class.'));
      if (isRefused) {
        const message = `Binding "${name.text}" here is refused: it could run script or inject markup.`;
        this.findings.report(attribute.offsetOf(name.at), message);
      }
      const value = this.#part(attribute, path, 'value');
      if (other && 'keys' in other) this.#part(attribute, other, 'value');
      else if (other) this.literal(attribute, other, this.paths.optionsOf(value), `"${path.text}"`);
    });
    this.#eachClause(attributes.get('data-bound-on'), (attribute, clause) => {
      const { method, argument } = parseOnClause(clause, isNativeEvent);
      const { shapes } = this.#part(attribute, method, 'method');
      if (argument)
        this.literal(attribute, argument, parameterOf(shapes), `The argument of "${method.text}"`);
    });
  }

  /** A field takes only the formats that it can read back. */
  format(attribute: Attribute | undefined, isField = false): void {
    if (!attribute?.value || isFilledIn(attribute.value)) return;
    try {
      if (isField) exactFormat(attribute.value, 'en');
      else parseFormat(attribute.value);
    } catch (error) {
      const { at, message } = findingOf(error, attribute);
      this.findings.report(at, message);
    }
  }

  literal(
    attribute: Attribute,
    { value, at }: Omit<Literal, 'text'>,
    shapes: Value['shapes'],
    subject: string,
  ): void {
    const message = !isFilledIn(String(value)) && impossible(value, shapes, subject);
    if (message) this.findings.report(attribute.offsetOf(at), message);
  }

  #part(attribute: Attribute, { text, at }: Part, use: Use): Value {
    const { verdict, value } = isFilledIn(text)
      ? NOT_FOLLOWED
      : this.paths.follow(pathIn(attribute, text, at), this.scope, use);
    this.findings.judge(attribute.offsetOf(at), verdict, this.isConditional);
    return value;
  }

  #eachClause(
    attribute: Attribute | undefined,
    check: (attribute: Attribute, clause: Part) => void,
  ): void {
    if (!attribute) return;
    // Other kinds of placeholder may hold semicolons, so nothing around them can be split.
    const isWhole = isFilledIn(attribute.value.replaceAll(HOLE, ' '));
    for (const clause of isWhole ? [{ text: HOLE, at: 0 }] : clausesOf(attribute.value)) {
      const start = attribute.offsetOf(clause.at);
      try {
        check(attribute, clause);
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        const isUnknown = clause.text.includes(HOLE);
        this.findings.judge(start, isUnknown ? 'unknown' : findingOf(error, attribute, clause.at));
      }
    }
  }
}
