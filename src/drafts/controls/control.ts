/** Anything whose edits a draft keeps. Its values are in the text of `encode`. */
export interface DraftControl {
  readonly name: string;
  /** A radio group has several, and what the page tracks has none. */
  readonly elements: readonly Element[];
  /** Tells it from a control of another kind with the same name, and a checkbox from its like. */
  readonly variant: string;
  read(): string;
  /** The value in the markup, where the control has one that edits do not change. */
  markup?(): string;
  /** Its value before the user edited its fallback. It answers once. */
  takeEarlyEdit?(): string | undefined;
  /** Shows `value` and tells no one yet. Returns false, with nothing changed, if it cannot. */
  write(value: string): boolean;
  /** Whether `value` is among its choices, if it has any. */
  offers?(value: string): boolean;
  /** Fires the events of a user's edit. */
  announce?(): void;
  /** How its present value reads, where that is not the value itself. */
  text?(): string;
  /** Whether the user cannot change it now. */
  locked?(): boolean;
  /** Whether an editor holds its value. Asking one is slow, so that follows only the user's events. */
  inEditor?(): boolean;
  label(): string;
  /** Its value only says what the user did, which cannot be brought back. */
  readonly unkept?: boolean;
  /** Whether it says only where in the form the user is. */
  readonly quiet?: boolean;
}

/** An editor with a state of its own, as `track` takes it. */
export interface Tracked<T = unknown> {
  get(): T;
  set(value: T): unknown;
}
