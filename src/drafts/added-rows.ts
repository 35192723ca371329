import { closest, matches, rootOf } from '../dom/dom.js';
import { labelOf } from '../page/labels.js';
import { inAnyRow } from './controls/identity.js';
import type { EditTracker } from './edit-tracker.js';
import type { DraftEntry, Entries } from './entries.js';
import type { DraftSettings } from './settings.js';
import type { Edit } from './storage/format.js';

export interface AddedRowsOwner {
  readonly form: Element;
  readonly settings: DraftSettings;
  /** Acts on the mutations that have not been delivered yet. */
  catchUp(): void;
}

const wordsOn = (button: Element) =>
  button.textContent.trim() || labelOf(button) || (button.getAttribute('value') ?? '');

/**
 * Knows which `add-row` button made which controls, and which to press for the rows of stored edits.
 * A press is noted, and the controls that come next are its row.
 */
export class AddedRows {
  readonly #owner: AddedRowsOwner;
  readonly #entries: Entries;
  readonly #tracker: EditTracker;
  /** The buttons that were pressed, and whose rows have not come yet. */
  #presses: string[] = [];
  #rows: { button: string; entries: DraftEntry[] }[] = [];
  /** The edits whose row has come, without a control for them. */
  readonly #hopeless = new WeakSet<Edit>();

  constructor(owner: AddedRowsOwner, entries: Entries, tracker: EditTracker, signal: AbortSignal) {
    this.#owner = owner;
    this.#entries = entries;
    this.#tracker = tracker;
    addEventListener('click', this.#onClick, { capture: true, signal });
  }

  /** The button that makes the row which this edit lacks. */
  buttonFor(edit: Edit): HTMLElement | undefined {
    return this.#lacksRow(edit) ? this.#buttons().get(edit.row?.[0] ?? '') : undefined;
  }

  /** The button to press next for the edits that `mayReturn`. There is none while a row is on its way. */
  next(mayReturn: (edit: Edit) => boolean): HTMLElement | undefined {
    if (this.#presses.length) return undefined;
    for (const edit of this.#waiting()) {
      const button = mayReturn(edit) && this.buttonFor(edit);
      if (button) return button;
    }
    return undefined;
  }

  /** Takes the entries that have just come as the row of the last press, and counts the rows again. */
  follow(created: DraftEntry[]): void {
    const button = created.length > 0 && this.#presses.shift();
    if (button) this.#rows.push({ button, entries: created });
    const isThere = (entry: DraftEntry) => this.#entries.byKey.get(entry.key) === entry;
    this.#rows = this.#rows.filter(({ entries }) => entries.some(isThere));
    const counts = new Map<string, number>();
    for (const row of this.#rows) {
      const count = (counts.get(row.button) ?? 0) + 1;
      counts.set(row.button, count);
      for (const entry of row.entries) {
        entry.row = [row.button, count];
        if (entry.edit) entry.edit.row = entry.row;
      }
    }
    if (button) this.#adopt(created, button, counts.get(button) ?? 0);
  }

  /** Gives a new row its edits. It may have another number now, as rows that are named by the time do. */
  #adopt(created: DraftEntry[], button: string, count: number): void {
    const edits = this.#waiting().filter(({ row }) => row?.[0] === button);
    const byKey = edits.filter(({ key }) => created.some((entry) => entry.key === key));
    const due = edits.filter((edit) => this.#lacksRow(edit) && (edit.row?.[1] ?? 0) <= count);
    for (const edit of byKey.length ? byKey : due) {
      const entry = created.find(
        ({ key, control: { name } }) =>
          key === edit.key || (!byKey.length && inAnyRow({ key, name }) === inAnyRow(edit)),
      );
      if (!entry) this.#hopeless.add(edit);
      else
        Object.assign(edit, { key: entry.key, context: entry.context, name: entry.control.name });
    }
  }

  #waiting(): Edit[] {
    return [...this.#tracker.absent]
      .flatMap(([edit, absence]) => (edit.row && absence === 'waiting' ? edit : []))
      .sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
  }

  #lacksRow(edit: Edit): boolean {
    const { row, removed, unkept, key } = edit;
    return (
      !!row && !removed && !unkept && !this.#hopeless.has(edit) && !this.#entries.byKey.has(key)
    );
  }

  /** The form's buttons, each known by its words and its place among those with the same words. */
  #buttons(): Map<string, HTMLElement> {
    const { form, settings } = this.#owner;
    const selector = settings.selector('add-row');
    const buttons = new Map<string, HTMLElement>();
    const root = rootOf(form) as ParentNode;
    for (const button of selector ? root.querySelectorAll<HTMLElement>(selector) : []) {
      let name = `${wordsOn(button)}#`;
      while (buttons.has(name)) name += '#';
      if ((closest(button, 'form') ?? form) === form) buttons.set(name, button);
    }
    return buttons;
  }

  readonly #onClick = (event: Event): void => {
    const selector = this.#owner.settings.selector('add-row');
    if (!selector) return;
    this.#owner.catchUp();
    const pressed = event
      .composedPath()
      .find((each) => each instanceof Element && matches(each, selector));
    const [name] = (pressed && [...this.#buttons()].find(([, button]) => button === pressed)) ?? [];
    if (name) this.#presses.push(name);
    // What comes after another click may be that click's doing.
    else if (event.isTrusted) this.#presses = [];
  };
}
