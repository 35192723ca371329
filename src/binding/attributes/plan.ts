import type { Reaction } from '../../models/graph.js';
import type { Scope } from '../scope.js';

/** Keeps one attribute of one element up to date. */
export interface Binding extends Reaction {
  readonly element: Element;
  readonly scope: Scope;
  /** The element's other bindings. A chain is lighter than an array, and most have no other. */
  next: Binding | undefined;
}

/** What one attribute asks for, parsed. It binds its own element, or each copy of that in a list. */
export interface Plan {
  /** Whether the result depends on the page around the element, as a format does on its language. */
  readonly needsPage: boolean;
  bind(element: Element, scope: Scope): Binding;
}

/** Takes what is wrong with an attribute. */
export type Report = (element: Element, problem: unknown) => void;
