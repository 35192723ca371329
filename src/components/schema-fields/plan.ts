// A plan says which elements a schema and its present data call for. Making one changes no data.
import { computed } from '../../models/graph.js';
import type { Keys } from '../../models/path.js';
import type { Schema } from '../../schema/schema.js';
import type { Shape } from '../../schema/shape.js';
import type { Union } from '../../schema/unions.js';
import type { Say } from './labels.js';
import type { Item } from './patch.js';
import type { Spot } from './spot.js';

export const MAX_FIELDS = 5000;

export class TooManyFields extends Error {}

/** A spot whose conditions and unions are decided, so that its shape is the one on screen. */
export interface Decided extends Spot {
  /** The keys that say which branch an object is in, with their choices. */
  tags: Map<string, Union>;
}

/** What shows the errors at a path. */
export interface Target {
  label: string;
  /** `rows` and `nested` hand them on to the elements inside. `none` has only its label to give. */
  by: 'field' | 'group' | 'rows' | 'nested' | 'none';
  /** What the user knows a part of its value as, if not by its key. */
  nameOf?: (key: string) => string;
}

export class Plan {
  items: Item[] = [];
  fields = 0;
  /** By the id of their path. */
  readonly targets = new Map<string, Target>();
  /** The ids of the paths whose last key has a field for its name. */
  readonly names = new Set<string>();
  /** For each path, the unions that are on screen, and the branch of each. */
  readonly branches = new Map<string, Map<Schema[], { union: Union; branch?: Shape }>>();
  /** The objects that exist. */
  readonly objects: Decided[] = [];
  /** The absent values that must be there, with what they get. */
  readonly gaps: { keys: Keys; value: unknown }[] = [];
  /** What was thrown in place of planning the fields at a path. Each stops a submit. */
  readonly failures: { keys: Keys; error: unknown }[] = [];
  /** The paths that the form stores and resets as a whole, since their fields come and go. */
  readonly paths: Keys[] = [];
}

/** What a nested `<bound-schema-fields>` renders: a row, an entry or a level of a recursive object. */
export interface Part {
  shape: Shape;
  label: string;
  readonly: boolean;
  /** A row of a list has a number and buttons. */
  role: 'row' | 'entry';
  /** Whether a row may be removed. */
  removable?: boolean;
  /** Whether a row may be moved. */
  movable?: boolean;
}

/** The choice in a union that has a chooser. */
export interface Choice {
  branch?: Shape;
  /** The user has chosen the branch, or has edited its fields. */
  pinned?: boolean;
  /** The value, as JSON, for which the branch was last decided. */
  text?: string;
  /** The values that were in other branches. */
  readonly aside: Map<unknown, unknown>;
}

/** A key of a map, which keeps its elements while it is renamed. */
export interface MapEntry {
  readonly serial: number;
  key: string;
  /** Its name is a label, until the user asks to rename it. One that they have added needs a name. */
  state: 'labelled' | 'renaming' | 'added';
  /** Its name has no schema, and its value is not like those of the other entries. */
  isFree?: boolean;
  element?: HTMLElement & { path?: string };
}

/** What a plan's elements act on: the data, and the state that outlives a plan. */
export interface Surface {
  readonly say: Say;
  /** Its own value is the whole of a model, which cannot be replaced. */
  readonly isWhole: boolean;
  /** The data is being changed by the user. */
  readonly editing: boolean;
  /** How many more fields the form has room for. */
  readonly room: number;
  /** Throws the reason why the schema could not be read, if there is one. */
  assertReadable(): void;
  /** Observable. A key that holds `undefined` is `MISSING`. */
  read(keys: Keys): unknown;
  write(keys: Keys, value: unknown): void;
  /** What to write in place of `MISSING`, so that a key stays absent. */
  absence(keys: Keys, hasDefault?: boolean): unknown;
  /** Runs a change that the user made at `spot`, and all that follows from it, as one edit. */
  edit(spot: Spot, change: () => void): void;
  /** What is kept under a name from one plan to the next. */
  memory<T>(name: string, make: () => T): T;
  /** Has the plan made again, since something in the memory has changed. */
  replan(): void;
  /** Makes a key that is about to be written a part of the form. */
  claim(keys: Keys): void;
  /** Whether an element of the page's own stands for this key of the value. */
  isForeign(key: string): boolean;
  /** The name in form data: the whole path in the data that the schema describes. */
  nameOf(keys: Keys): string;
  /** The message for a field, or for a name. Observable. */
  errorAt(by: 'field' | 'name', id: string): string;
  /** Takes the element in which a group shows its error. */
  showGroupError(spot: Spot, element: HTMLElement): void;
  /** The object that a nested element is given as its `schema`, to render this part. */
  standIn(name: string, part: Part): object;
}

/** What the functions that plan each shape share. */
export interface Planner {
  readonly plan: Plan;
  readonly surface: Surface;
  readonly say: Say;
  /** The items for a spot. `live` says that what it is in exists. */
  spot(spot: Spot, live: boolean): Item[];
  /** The items that `make` gives, or if that throws, a note that stops a submit. */
  attempt(spot: Spot, make: () => Item[]): Item[];
  /** Throws if the form has no room for this many more fields. */
  count(fields: number): void;
}

/** Reads the data so that the plan is made again only when the result changes, not at each keystroke. */
export const stable = <T extends string | number | boolean | undefined>(read: () => T): T =>
  computed(read).value;
