import { findControlScope } from '../../binding/control-scope.js';
import type { Scope } from '../../binding/scope.js';
import type { ControlBinding } from '../../controls/control-binding.js';
import { goesByOrder, keysOfName } from '../../controls/names.js';
import { readPath } from '../../models/access.js';
import { isArray } from '../../models/kinds.js';
import type { Keys } from '../../models/path.js';

/** One of the controls that share a name, and where it stands among them. */
interface Namesake {
  name: string;
  ordinal: number;
  /** It came in between others or has been away, so what the model has at its place is not its own. */
  bringsValue: boolean;
  /** A field has none until it has started. */
  binding?: ControlBinding;
}

export interface Namesakes {
  readonly all: Element[];
  /** One of them is no hidden input. */
  shown: boolean;
}

/** The elements in `root` by their names, in the order of the page. */
export function namesakesIn(root: Element): Map<string, Namesakes> {
  const byName = new Map<string, Namesakes>();
  for (const element of root.querySelectorAll('[name]:not(form)')) {
    const name = element.getAttribute('name') ?? '';
    const namesakes = byName.get(name) ?? { all: [], shown: false };
    byName.set(name, namesakes);
    namesakes.all.push(element);
    namesakes.shown ||= element.getAttribute('type') !== 'hidden';
  }
  return byName;
}

/** Checkboxes make one list together, and a multiple select is all of `tags[]` by itself. */
function isWholeList({ control }: ControlBinding, name: string): boolean {
  return (control.kind === 'checkbox' || !goesByOrder(name)) && isArray(control.initial());
}

/** A control may move further than to the end of its list, since those before it bind later. */
function makeRoom(data: unknown, name: string, ordinal: number): void {
  const listName = name.slice(0, name.indexOf('[]'));
  const list = listName ? readPath(data, keysOfName(listName, data)) : data;
  if (isArray(list) && list.length < ordinal) list.length = ordinal;
}

/** Numbers the controls of a name with `[]` by their order. Those that move take their values along. */
export class NamesakeOrder {
  readonly #namesakes = new WeakMap<Element, Namesake>();
  readonly #byName = new Map<string, Element[]>();

  /** The name under which `element` was last numbered. */
  nameOf(element: Element): string | undefined {
    return this.#namesakes.get(element)?.name;
  }

  /** Takes the controls that have this name now, in order. Returns the paths that any have left. */
  update(name: string, present: Map<Element, ControlBinding | undefined>): Keys[] {
    const left: Keys[] = [];
    for (const element of this.#byName.get(name) ?? []) {
      const namesake = this.#namesakes.get(element);
      if (!namesake || present.has(element)) continue;
      namesake.bringsValue = true;
      if (namesake.binding?.path) left.push(namesake.binding.path);
    }
    this.#byName.set(name, [...present.keys()]);

    const counts = new Map<Scope | undefined, number>();
    let newcomers: Namesake[] = [];
    const bindings: ControlBinding[] = [];
    for (const [element, binding] of present) {
      const scope = findControlScope(element);
      const ordinal = counts.get(scope) ?? 0;
      counts.set(scope, ordinal + 1);
      const namesake = this.#namesakes.get(element) ?? { name, ordinal, bringsValue: false };
      const path = namesake.binding?.path;
      const isSettled =
        binding === namesake.binding && ordinal === namesake.ordinal && !namesake.bringsValue;
      if (binding && !isSettled) bindings.push(binding);
      if (!path) {
        newcomers.push(namesake);
      } else if (namesake.ordinal !== ordinal) {
        left.push(path);
        makeRoom(scope?.value, name, ordinal);
        for (const each of [...newcomers, namesake]) each.bringsValue = true;
        newcomers = [];
      }
      this.#namesakes.set(element, Object.assign(namesake, { name, ordinal }));
    }

    for (const binding of bindings) this.apply(binding);
    // Each must be at its new path before the old ones are looked at.
    for (const binding of bindings) binding.catchUp();
    return left;
  }

  /** Gives a control the number that its element has. */
  apply(binding: ControlBinding): void {
    const namesake = this.#namesakes.get(binding.control.element);
    if (!namesake) return;
    namesake.binding = binding;
    const wholeList = isWholeList(binding, namesake.name);
    binding.name.setOrdinal(wholeList ? undefined : namesake.ordinal);
    if (namesake.bringsValue && !wholeList) binding.keepValueOnMove();
    namesake.bringsValue = false;
  }
}
