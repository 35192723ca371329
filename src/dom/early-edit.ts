/** A field and a draft may come from different bundles. */
const EARLY_EDIT = Symbol.for('bound-elements.early-edit');

export interface EarlyEdit {
  /** The field's value without it. */
  before: unknown;
}

type Marked = Element & { [EARLY_EDIT]?: EarlyEdit };

/** Leaves word for a draft that the user edited this field's fallback, which no event can tell it. */
export function noteEarlyEdit(field: Marked, before: unknown): void {
  field[EARLY_EDIT] ??= { before };
}

/** Returns what `noteEarlyEdit` has left on the field, and forgets it, so that one draft records it once. */
export function takeEarlyEdit(field: Marked | undefined): EarlyEdit | undefined {
  const edit = field?.[EARLY_EDIT];
  if (edit) field[EARLY_EDIT] = undefined;
  return edit;
}
