import { propertyOf, setAttribute } from '../../dom/dom.js';
import { logOnce } from '../../dom/log.js';
import { isInstance } from '../../dom/windows.js';
import { MISSING } from '../../models/access.js';
import { Reaction } from '../../models/graph.js';
import { toText } from '../../models/kinds.js';
import { toRaw } from '../../models/observed.js';
import { messageOf } from '../../models/report.js';
import { UNBOUND, type Scope } from '../scope.js';
import { isShared } from '../scope-path.js';
import { isTruthy } from '../truthy.js';
import {
  parseAttrClause,
  type AttrClause,
  type Literal,
  type Part,
  type PathPart,
} from './clauses.js';
import { lists } from './lists.js';
import type { Binding, Plan } from './plan.js';
import { readExpected } from './read.js';

export const ATTR = 'data-bound-attr';

export const UNSAFE_NAME = /^((data-)?(hx-)?on|srcdoc$|data-bound-)/;
export const UNSAFE_ELEMENT = /^(script|style|i?frame|object|embed|base|link|meta|set|animate.*)$/i;
const STATE = /^((input|textarea|select) value|input checked|option selected)$/;
const URL_NAME = /(href|src|action|^data|^ping)$/;
const UNSAFE_URL = /^(javascript:|vbscript:|data:(?!(image|audio|video)\/))/i;

/** What the attribute should be for a value: its text, or whether it is present. */
function attributeFor(element: Element, name: string, value: unknown): string | boolean {
  const spelledOut = /^(aria-|draggable$|spellcheck$|contenteditable$)/.test(name);
  const flag =
    /^(hidden|readonly)$/.test(name) ||
    [value, Reflect.get(element, name)].some((each) => typeof each === 'boolean');
  if (flag && !spelledOut) return isTruthy(value);
  return value !== MISSING && value !== null && value !== undefined && toText(value);
}

/** A control that has been touched no longer follows its attribute, and a select never does. */
function writeState(control: HTMLInputElement, name: string, value: string | boolean): void {
  if (name !== 'value') {
    Reflect.set(control, name, !!value);
    return;
  }
  const text = typeof value === 'string' ? value : '';
  // Someone who has typed "1.0" is not done.
  if (control.value === text || control.valueAsNumber === +(text || NaN)) return;
  const caret = (control.selectionEnd ?? NaN) + text.length - control.value.length;
  control.value = text;
  if (caret >= 0 && control.matches(':focus')) control.setSelectionRange(caret, caret);
}

function write(element: Element, name: string, value: string | boolean): void {
  if (typeof value === 'boolean') {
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
    const { name, className, negations, path, other } = this.plan;
    let value = readExpected(this, path, ATTR);
    if (value === UNBOUND) return undefined;
    if (other) value = this.#is(toRaw(value), other);
    const wanted = negations ? isTruthy(value) !== (negations % 2 === 1) : value;
    return className ? isTruthy(wanted) : attributeFor(this.element, name, wanted);
  }

  protected apply(value: string | boolean | undefined): void {
    const { element, plan } = this;
    if (value === undefined) return;
    if (!plan.className) write(element, plan.name, value);
    // Most rows never get a class, and are spared the object that `classList` makes.
    else if (value || element.className)
      propertyOf(element, 'classList').toggle(plan.className, !!value);
    if (plan.isState) writeState(element as HTMLInputElement, plan.name, value);
  }

  #is(value: unknown, other: PathPart | Literal): boolean {
    if ('value' in other) return value === other.value;
    return (
      lists.is?.(value, this, other) ??
      (value === toRaw(readExpected(this, other, ATTR)) && value !== MISSING)
    );
  }

  protected override fail(error: unknown): void {
    logOnce(this.element, error);
  }
}

/** One clause of `data-bound-attr`. */
export class AttrPlan implements Plan {
  readonly needsPage = false;
  readonly name: string;
  /** What follows `class.` in the name. */
  readonly className: string | undefined;
  /** Whether it sets what the user can change in a native control. */
  readonly isState: boolean;
  /** How often the value is turned round. */
  readonly negations: number;
  readonly path: PathPart;
  readonly other: AttrClause['other'];

  constructor(element: Element, clause: Part) {
    let parsed;
    try {
      parsed = parseAttrClause(clause);
    } catch (cause) {
      throw new Error(`Cannot read "${clause.text}" in ${ATTR}. ${messageOf(cause)}`, { cause });
    }
    const given = parsed.name.text;
    this.className = /^class\.(.+)/.exec(given)?.[1];
    const name = isInstance(element, SVGElement) ? given : given.toLowerCase();
    if (
      UNSAFE_NAME.test(name.toLowerCase()) ||
      (!this.className && UNSAFE_ELEMENT.test(element.localName))
    ) {
      throw new Error(
        `Binding "${name}" on this element is refused: it could run script or inject markup.`,
      );
    }
    this.name = name;
    this.isState = STATE.test(`${propertyOf(element, 'localName')} ${name}`);
    this.negations = parsed.negations;
    const { path, other } = parsed;
    // What rows share, such as `$root.current`, goes second.
    const turned = other && 'keys' in other && isShared(path.keys) && !isShared(other.keys);
    [this.path, this.other] = turned ? [other, path] : [path, other];
  }

  bind(element: Element, scope: Scope): Binding {
    return new AttrBinding(element, scope, this);
  }
}
