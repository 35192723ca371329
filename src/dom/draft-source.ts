// How a `<bound-draft>` follows a `<bound-form>`.

/** The member in which a `<bound-form>` offers its data. The two may come from different bundles. */
export const DRAFT_SOURCE = Symbol.for('bound-elements.draft-source');

export interface SourceEntry {
  readonly name: string;
  get(): unknown;
  set(value: unknown): void;
  /** The control that the user knows it by. */
  readonly control: Element | undefined;
}

export interface SourceListener {
  /** The form is ready, or has other entries now. */
  entriesChanged(): void;
  /**
   * Something at or below the entry of this name was written. If that was only text or numbers
   * further down, `leaves` has each with its path from the entry.
   */
  valueChanged(name: string, leaves?: [path: (string | number)[], value: unknown][]): void;
  /** The form's own store has all of its data. */
  stored(): void;
  /** A submit has passed the form's checks. Returns the function that takes its outcome. */
  submitted(): ((outcome: 'accepted' | 'failed') => void) | undefined;
}

/** What a form with a model of its own supplies in place of its controls. */
export interface DraftSource {
  /** Resolves when its values are those that edits count from. */
  ready(): Promise<void>;
  entries(): SourceEntry[];
  /** Returns the function that stops it. */
  listen(listener: SourceListener): () => void;
}

export const sourceOf = (element: Element | null | undefined): DraftSource | undefined =>
  (element as { [DRAFT_SOURCE]?: DraftSource } | null | undefined)?.[DRAFT_SOURCE];
