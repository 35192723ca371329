import { propertyOf, setAttribute } from '../../dom/dom.js';
import { logOnce } from '../../dom/log.js';
import { isInstance } from '../../dom/windows.js';
import { MISSING } from '../../models/access.js';
import { Reaction } from '../../models/graph.js';
import { toText } from '../../models/kinds.js';
import { toRaw } from '../../models/observed.js';
import type { Keys } from '../../models/path.js';
import { messageOf } from '../../models/report.js';
import { UNBOUND, type Scope } from '../scope.js';
import { readFrom } from '../scope-path.js';
import { isTruthy } from '../truthy.js';
import { parseAttrClause, type AttrClause, type Part } from './clauses.js';
import type { Binding, Plan } from './plan.js';

export const ATTR = 'data-bound-attr';

const UNSAFE_NAME = /^((data-)?(hx-)?on|srcdoc$|data-bound-)/;
const UNSAFE_ELEMENT = /^(script|style|i?frame|object|embed|base|link|meta|set|animate.*)$/i;
const URL_NAME = /(href|src|action|^data|^ping)$/;
const UNSAFE_URL = /^(javascript:|vbscript:|data:(?!(image|audio|video)\/))/i;

/** What the attribute should be for a value: its text, or whether it is present. */
function attributeFor(element: Element, name: string, value: unknown): string | boolean {
  const spelledOut = /^(aria-|draggable$|spellcheck$|contenteditable$)/.test(name);
  const flag =
    /^(class\.|hidden$|readonly$)/.test(name) ||
    [value, Reflect.get(element, name)].some((each) => typeof each === 'boolean');
  if (flag && !spelledOut) return isTruthy(value);
  return value !== MISSING && value !== null && value !== undefined && toText(value);
}

function write(element: Element, name: string, value: string | boolean): void {
  if (name.startsWith('class.')) {
    propertyOf(element, 'classList').toggle(name.slice(6), !!value);
  } else if (typeof value === 'boolean') {
    Element.prototype.toggleAttribute.call(element, name, value);
  } else {
    // Browsers skip spaces and control characters in a scheme.
    const url = value.replace(/[^!-\uffff]/g, '');
    if (
      URL_NAME.test(name) &&
      (UNSAFE_URL.test(url) || (name !== 'src' && /^data:[^,]*xml/i.test(url)))
    ) {
      setAttribute(element, name, null);
      throw new Error(`A URL that could run script is refused for "${name}".`);
    }
    // A content security policy forbids the style attribute, but not the style object.
    if (name === 'style') (element as HTMLElement).style.cssText = value;
    else setAttribute(element, name, value);
  }
}

class AttrBinding extends Reaction<string | boolean | undefined> implements Binding {
  next: Binding | undefined;

  constructor(
    readonly element: Element,
    readonly scope: Scope,
    readonly plan: AttrPlan,
  ) {
    super();
  }

  protected read(): string | boolean | undefined {
    const { name, negations, keys, other } = this.plan;
    let value = readFrom(this.scope, keys);
    if (value === UNBOUND) return undefined;
    if (other) {
      const second = 'keys' in other ? readFrom(this.scope, other.keys) : other.value;
      value = value !== MISSING && toRaw(value) === toRaw(second);
    }
    const wanted = negations ? isTruthy(value) !== (negations % 2 === 1) : value;
    return attributeFor(this.element, name, wanted);
  }

  protected apply(value: string | boolean | undefined): void {
    if (value !== undefined) write(this.element, this.plan.name, value);
  }

  protected override fail(error: unknown): void {
    logOnce(this.element, error);
  }
}

/** One clause of `data-bound-attr`. */
export class AttrPlan implements Plan {
  readonly needsPage = false;
  readonly name: string;
  /** How many `!` stand before the path. */
  readonly negations: number;
  readonly keys: Keys;
  readonly other: AttrClause['other'];

  constructor(element: Element, clause: Part) {
    let parsed;
    try {
      parsed = parseAttrClause(clause);
    } catch (cause) {
      throw new Error(`Cannot read "${clause.text}" in ${ATTR}. ${messageOf(cause)}`, { cause });
    }
    const given = parsed.name.text;
    const isClass = given.startsWith('class.');
    const name = isClass || isInstance(element, SVGElement) ? given : given.toLowerCase();
    if (
      UNSAFE_NAME.test(name.toLowerCase()) ||
      (!isClass && UNSAFE_ELEMENT.test(element.localName))
    ) {
      throw new Error(
        `Binding "${name}" on this element is refused: it could run script or inject markup.`,
      );
    }
    this.name = name;
    this.negations = parsed.negations;
    this.keys = parsed.path.keys;
    this.other = parsed.other;
  }

  bind(element: Element, scope: Scope): Binding {
    return new AttrBinding(element, scope, this);
  }
}
