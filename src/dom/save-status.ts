// How a status bar follows a `<bound-draft>`, which may come from another bundle.

/** The member that holds an element's `SaveStatus`. */
export const SAVE_STATUS = Symbol.for('bound-elements.save-status');

export interface SaveStatus {
  readonly state: 'loading' | 'unsaved' | 'saving' | 'saved' | 'error';
  readonly error: Error | undefined;
  /** Whether there is anything that "Saved" would speak of. */
  readonly hasSaved: boolean;
  readonly retry: (() => unknown) | undefined;
}

/** What a status bar says of a form or a draft. */
export interface StatusWords {
  /** The class of the word. */
  readonly state: string;
  readonly word: string | undefined;
  /** Only a submit is, so that autosave does not chatter. */
  readonly isAnnounced?: boolean;
  readonly problem: string | undefined;
  readonly retry: (() => unknown) | undefined;
}

const LISTENERS = Symbol.for('bound-elements.save-status-listeners');

/** The functions to call when such an element has arrived, or its status has changed. */
export const statusListeners = (): Set<() => void> =>
  ((globalThis as { [LISTENERS]?: Set<() => void> })[LISTENERS] ??= new Set());
