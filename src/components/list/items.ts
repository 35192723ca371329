import type { PathBinding } from '../../binding/path-binding.js';
import { isInert } from '../../binding/scope.js';
import { readKey } from '../../models/access.js';
import { Derivation, isDerived, type Home } from '../../models/derivation.js';
import { computed, untracked } from '../../models/graph.js';
import { isArray, isObject } from '../../models/kinds.js';
import { toRaw } from '../../models/observed.js';
import type { Keys } from '../../models/path.js';

/** One row of a derived list. An item that the getter made itself has no `home`. */
export interface DerivedItem {
  item: unknown;
  home?: Home;
  /** Leads to the item from the root of the model: to its home, or else through the getter. */
  path: Keys;
}

/** What a list's path leads to, and, if a getter works that out, where its items really are. */
export class ListItems {
  readonly #source: PathBinding;
  readonly #derivation = computed(() => {
    const source = this.#source;
    const place = isInert(source.scope) ? undefined : source.place();
    if (!place) return undefined;
    if (isDerived(place.model, place.keys)) return new Derivation(place.model, place.keys);
    // An object with a getter may yet take the place of one on the way.
    source.read();
    return undefined;
  });

  constructor(source: PathBinding) {
    this.#source = source;
  }

  /** Observable. */
  get derivation(): Derivation | undefined {
    // This brings an outer list's rows up to date, which must not happen inside the computed value.
    untracked(() => this.#source.place());
    return this.#derivation.value;
  }

  /** The list itself, unless it is a copy that a getter makes, to which a change would be lost. */
  get array(): unknown[] | undefined {
    return untracked(() => {
      const { derivation } = this;
      const value = this.#source.read();
      if (!isArray(value)) return undefined;
      // A getter of private state has no sources, and may give the real list.
      const real =
        !derivation ||
        derivation.knows(value) ||
        (!derivation.sources.length && value === derivation.value);
      return real ? value : undefined;
    });
  }

  /** The rows of a derived list. Equal primitives take their homes in order. */
  entries(derivation: Derivation): DerivedItem[] {
    const { value } = derivation;
    if (!isArray(value)) return [];
    const own = this.#source.place()?.keys ?? [];
    const real = derivation.homesOf(value)[0]?.path;
    const counts = new Map<unknown, number>();
    return Array.from(toRaw(value), (each, at) => {
      const item = toRaw(each);
      const count = isObject(item) ? 0 : (counts.get(item) ?? 0);
      counts.set(item, count + 1);
      const home = real
        ? { holder: toRaw(value), key: at, path: [...real, at], size: value.length }
        : derivation.homesOf(item)[count];
      return { item, home, path: home?.path ?? [...own, at] };
    });
  }
}

/** `entries`, with `held` at `index` whatever the getter says, as long as its item is in the model. */
export function withHeld(
  entries: DerivedItem[],
  derivation: Derivation,
  held: DerivedItem,
  index: number,
): DerivedItem[] {
  const { home: old } = held;
  // Where the getter gives a real array, the rows must follow that.
  if (!old || derivation.knows(derivation.value)) return entries;
  // A primitive changes as it is typed, so it is known by its place, unless rows came or went.
  const byPlace = !isObject(held.item) && (toRaw(old.holder) as unknown[]).length === old.size;
  const item = byPlace ? untracked(() => toRaw(readKey(old.holder, old.key))) : held.item;
  const homes = derivation.homesOf(item);
  const home = byPlace
    ? homes.find(({ holder, key }) => holder === old.holder && key === old.key)
    : homes[0];
  if (!home) return entries;
  const at = entries.findIndex((entry) => entry.home === home);
  const others = at < 0 ? entries : entries.toSpliced(at, 1);
  return others.toSpliced(index, 0, entries[at] ?? { item, home, path: home.path });
}
