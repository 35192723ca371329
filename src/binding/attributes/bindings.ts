// The bindings of one element: reading its attributes, and starting and stopping what they ask for.
import { attributeOf, hasAttribute } from '../../dom/dom.js';
import { HOLDER } from '../../dom/row-mark.js';
import type { Scope } from '../scope.js';
import { ATTR, AttrPlan } from './attr.js';
import { clausesOf } from './clauses.js';
import { lists } from './lists.js';
import type { Binding, Plan, Report } from './plan.js';
import { TEXT, TextPlan } from './text.js';

/** Kept on the element, since a WeakMap of thousands of elements slows every garbage collection. */
const BINDINGS = Symbol();

type Bound = Element & { [BINDINGS]?: Binding };

/** Parses an element's `data-bound-text` and `data-bound-attr`. What is wrong is left out. */
export function plansOf(element: Element, report: Report): Plan[] {
  if (lists.plan && hasAttribute(element, HOLDER)) return [lists.plan(element)];
  const path = attributeOf(element, TEXT);
  const clauses = attributeOf(element, ATTR);
  const text = path === null ? undefined : tryPlan(TextPlan, element, path, report);
  const plans = text ? [text] : [];
  if (!clauses) return plans;
  return plans.concat(
    clausesOf(clauses).flatMap((clause) => tryPlan(AttrPlan, element, clause, report) ?? []),
  );
}

function tryPlan<Source>(
  Kind: new (element: Element, source: Source) => Plan,
  element: Element,
  source: Source,
  report: Report,
): Plan | undefined {
  try {
    return new Kind(element, source);
  } catch (error) {
    report(element, error);
    return undefined;
  }
}

/** Adds a binding to the element's. It has yet to be run. */
export function bind(element: Bound, plan: Plan, scope: Scope): Binding {
  const binding = plan.bind(element, scope);
  binding.next = element[BINDINGS];
  return (element[BINDINGS] = binding);
}

export function unbind(element: Bound): void {
  for (let binding = element[BINDINGS]; binding; binding = binding.next) binding.stop();
  element[BINDINGS] = undefined;
}

export function runBindings(element: Bound): void {
  for (let binding = element[BINDINGS]; binding; binding = binding.next)
    if (binding.flags) binding.run();
}

export const boundScope = (element: Bound): Scope | undefined => element[BINDINGS]?.scope;
