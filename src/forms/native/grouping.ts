import { findScope, type Scope } from '../../binding/scope.js';
import { conditionAround } from '../../binding/visibility.js';
import { goesByOrder } from '../../controls/names.js';
import type { Keys } from '../../models/path.js';
import { NativeGroup, type GroupHost } from './native-group.js';
import { kindOfNative, type NativeElement } from './native-value.js';
import { nameOf } from './radio-names.js';
import { isRenumbered } from './row-numbers.js';

/** Where a group is: its scope or its `<bound-show>`, and its id among the groups there. */
interface Address {
  home: object;
  id: string;
}

function addressOf(element: NativeElement, scope: Scope): Address {
  const name = nameOf(element);
  const kind = kindOfNative(element);
  // Namesakes make a list, unless they are two views of one value: of other types, or in other conditions.
  const apart = kind === 'single' && !name.endsWith('[]');
  const condition = apart ? conditionAround(element) : undefined;
  const home = condition && findScope(condition) === scope ? condition : scope;
  return { home, id: `${apart ? element.type : kind} ${name}` };
}

/** Sorts a form's native and foreign controls into groups that each stand for one value. */
export class Grouping {
  readonly groups = new Map<Element, NativeGroup>();
  readonly #host: GroupHost;
  readonly #addresses = new WeakMap<NativeGroup, Address>();
  /** The groups that later controls may join, by their home. */
  readonly #open = new WeakMap<object, Map<string, NativeGroup>>();

  /** The signatures of the groups that have gone, by their home. */
  readonly #gone = new WeakMap<object, Map<string, unknown>>();

  constructor(host: GroupHost) {
    this.#host = host;
  }

  /**
   * Puts each control in the group where it now belongs: in none, if it has no scope. Returns the
   * groups that this touched, and the paths that renumbered controls had.
   */
  update(scopes: Map<NativeElement, Scope | undefined>): {
    changed: Set<NativeGroup>;
    left: Keys[];
  } {
    const changed = new Set<NativeGroup>();
    const left: Keys[] = [];
    const renamed = new Set<Element>();
    // All leave before any arrives, since a control may take the name that another has given up.
    for (const [element, scope] of scopes) {
      const group = this.groups.get(element);
      if (!group) continue;
      if (!changed.has(group)) group.readOwnChanges();
      changed.add(group);
      if (scope && this.#belongsIn(group, element, scope)) continue;
      const { path } = group.binding;
      if (scope && nameOf(element) !== group.name) renamed.add(element);
      if (scope && path && isRenumbered(group.name, nameOf(element))) left.push(path);
      this.#leave(group, element);
    }
    for (const [element, scope] of scopes) {
      if (!scope || this.groups.has(element)) continue;
      const group = this.#groupFor(element, scope);
      if (!changed.has(group)) group.readOwnChanges();
      group.add(element, renamed.has(element));
      this.groups.set(element, group);
      changed.add(group);
    }
    return { changed, left };
  }

  #belongsIn(group: NativeGroup, element: NativeElement, scope: Scope): boolean {
    // A password that is shown, or hidden again, changes its type and stays the same control.
    const alike = group.name === nameOf(element) && group.nativeKind === kindOfNative(element);
    return alike && this.#addresses.get(group)?.home === addressOf(element, scope).home;
  }

  #leave(group: NativeGroup, element: NativeElement): void {
    const { home, id } = this.#addresses.get(group) as Address;
    const isAlone = group.elements.length === 1 && !group.name.includes('[]');
    if (isAlone && group.name && !element.isConnected)
      this.#gone.set(
        home,
        (this.#gone.get(home) ?? new Map<string, unknown>()).set(id, group.signature),
      );
    group.release(element);
    this.groups.delete(element);
    const open = this.#open.get(home);
    if (!group.elements.length && open?.get(id) === group) open.delete(id);
  }

  #groupFor(element: NativeElement, scope: Scope): NativeGroup {
    const address = addressOf(element, scope);
    const open = this.#open.get(address.home) ?? new Map<string, NativeGroup>();
    const existing = open.get(address.id);
    if (existing) return existing;
    const group = new NativeGroup(
      this.#host,
      element,
      scope,
      this.#gone.get(address.home)?.get(address.id),
    );
    this.#addresses.set(group, address);
    if (group.name && !(group.nativeKind === 'single' && goesByOrder(group.name)))
      this.#open.set(address.home, open.set(address.id, group));
    return group;
  }
}
