import { applyEdits, discardEdits, revertDraft } from '../../drafts/choices.js';
import { currentOf, valueOf } from '../../drafts/pending.js';
import type { DraftSession } from '../../drafts/session.js';
import type { Edit } from '../../drafts/storage/format.js';
import { create, type Attributes } from '../../element/markup.js';
import { isObject, toText } from '../../models/kinds.js';
import { wordsFor, type Word } from './words.js';

/** One part of the notice. */
export interface Line {
  form: Element;
  part: string;
  /** All that its look and its buttons depend on. */
  about: unknown[];
  draw(): HTMLElement;
}

export interface LinesOwner {
  readonly host: Element;
  readonly dismissed: WeakSet<Edit | Error>;
  applied(edits: Edit[]): void;
  pressed(by: 'pointer' | 'key'): void;
}

/** A value that is longer, or has more lines, may scroll, and so must take the keyboard's focus. */
const SHORT = /^(.{0,24}\n){0,4}.{0,24}$|^.{0,100}$/;

/** All the text in a value, as in an editor's document or a list's rows. */
function textIn(value: unknown): string {
  if (!isObject(value) || value instanceof Date) return toText(value);
  const items = Object.values(value);
  const isRows = Array.isArray(value) && items.some(isObject);
  return items
    .map(textIn)
    .filter(Boolean)
    .join(isRows ? '\n' : ', ');
}

/** A longer list of labels ends with an ellipsis. */
const MAX_NAMES = 12;

function names(labels: string[]): HTMLElement {
  const all = [...new Set(labels)];
  const text = [...all.slice(0, MAX_NAMES), ...(all.length > MAX_NAMES ? ['…'] : [])].join(', ');
  return create('span', { part: 'names' }, text);
}

const div = create.bind(null, 'div');

const row = (part: string, [text, ...more]: [string, ...Node[]], ...buttons: (Node | string)[]) =>
  div(
    { class: 'row', part },
    div({ class: 'words' }, create('p', {}, text), ...more),
    div({ class: 'buttons' }, ...buttons),
  );

export function linesOf(session: DraftSession, owner: LinesOwner): Line[] {
  const { screen, storedDrafts, missing, form } = session;
  const { restorer } = screen;
  const pending = missing.filter(({ unkept }) => !unkept);
  const canApply = (edit: Edit) => restorer.canApply(edit) || !!screen.rows.buttonFor(edit);
  const { translate, translateWithAge, translateError } = wordsFor(owner.host);

  function button(attributes: Attributes, text: string, run: (pressed: HTMLElement) => unknown) {
    const element = create('button', attributes, text);
    element.addEventListener('click', ({ detail }) => {
      run(element);
      owner.pressed(detail ? 'pointer' : 'key');
    });
    return element;
  }

  const discard = (word: Word, run: () => void) =>
    button({ part: 'button discard' }, translate(word), run);

  const apply = (word: Word, edits: Edit[]) =>
    edits.some(canApply)
      ? button({ part: 'button apply' }, translate(word), () => {
          owner.applied(applyEdits(session, edits));
        })
      : '';

  const dismiss = (about: Iterable<Edit | Error>, then?: () => void) =>
    button({ part: 'button dismiss', 'aria-label': translate('dismiss') }, '×', () => {
      for (const each of about) owner.dismissed.add(each);
      then?.();
    });

  function textOf(value: string | undefined, text: string | undefined): string {
    const plain = valueOf(value);
    if (typeof plain === 'boolean') return translate(plain ? 'draftChecked' : 'draftUnchecked');
    return text ?? textIn(plain);
  }

  /** What the page has in place of the edit, or nothing if its control is gone. */
  function currentText(edit: Edit): string | undefined {
    const entry = screen.entries.byKey.get(edit.key);
    const current = currentOf(entry, edit);
    return entry && textOf(current, current === entry.seen ? entry.control.text?.() : undefined);
  }

  const value = (attributes: Attributes, text: string | undefined) =>
    create(
      'dd',
      { ...attributes, tabindex: !SHORT.test(text ?? '') && 0 },
      text || create('i', {}, translate(text === '' ? 'draftEmpty' : 'draftGone')),
    );

  function item(edit: Edit): HTMLElement {
    const text = textOf(edit.value, edit.text);
    const mine = value({ part: 'value' }, text);
    const copy = button({ part: 'button copy' }, translate('draftCopy'), async (pressed) => {
      try {
        await navigator.clipboard.writeText(text);
        pressed.textContent = translate('draftCopied');
      } catch {
        // A page without HTTPS has no clipboard, so the user gets the text selected.
        getSelection()?.selectAllChildren(mine);
      }
    });
    const buttons = div(
      { class: 'buttons', role: 'group', 'aria-label': edit.label },
      apply('draftApply', [edit]),
      copy,
      discard('draftDiscard', discardEdits.bind(null, session, [edit])),
    );
    return create(
      'li',
      { part: 'edit' },
      div({ class: 'head' }, create('p', { part: 'label' }, edit.label), buttons),
      create(
        'dl',
        {},
        div({}, create('dt', {}, translate('draftYours')), mine),
        div(
          {},
          create('dt', {}, translate('draftCurrent')),
          value({ part: 'current' }, currentText(edit)),
        ),
      ),
    );
  }

  const lines: Line[] = [];
  const add = ({ part }: { part: string }, about: unknown[], draw: (part: string) => HTMLElement) =>
    lines.push({ form, part, about: [session, part, ...about], draw: () => draw(part) });

  const [unreadable] = storedDrafts.unreadable.values();
  for (const error of [session.error, unreadable]) {
    if (!error || owner.dismissed.has(error)) continue;
    const text = translateError(error);
    const remove = storedDrafts.removeUnreadable.bind(storedDrafts);
    add({ part: 'error' }, [error, text], (part) =>
      row(
        part,
        [text],
        error === unreadable ? discard('draftDiscard', remove) : '',
        dismiss([error]),
      ),
    );
  }

  const restored = screen.tracker.edited
    .map(({ edit }) => edit)
    .filter((edit) => restorer.restored.has(edit) && !edit.quiet && !owner.dismissed.has(edit));
  if (restored.length) {
    const text = translateWithAge('draftRestored', restorer.restoredFrom);
    const labels = restored.map(({ label }) => label);
    const revert = revertDraft.bind(null, session);
    // Its age grows and the user undoes edits, which is no reason to have it read out again.
    add({ part: 'restored' }, [translate('draftRestored'), restorer.restored.size], (part) =>
      row(part, [text, names(labels)], discard('draftDiscard', revert), dismiss(restorer.restored)),
    );
  }

  const unkept = missing.filter((edit) => edit.unkept);
  if (unkept.length) {
    const text = translate('draftUnkept');
    const labels = unkept.map((edit) => `${edit.label}: ${textOf(edit.value, edit.text)}`);
    add({ part: 'unkept' }, [text, ...unkept], (part) =>
      row(part, [text, names(labels)], dismiss([], discardEdits.bind(null, session, unkept))),
    );
  }

  if (pending.length) {
    const newest = pending.reduce((latest, { time }) => Math.max(latest, time), 0);
    const about = [translate('draftPending'), ...pending.flatMap((edit) => [edit, canApply(edit)])];
    const forAll = () => [
      apply('draftApplyAll', pending),
      discard('draftDiscardAll', discardEdits.bind(null, session, pending)),
    ];
    add({ part: 'pending' }, about, (part) =>
      row(
        part,
        [translateWithAge('draftPending', newest)],
        ...(pending.length > 1 ? forAll() : []),
      ),
    );
    add({ part: 'edits' }, [...about, ...pending.map(currentText)], (part) =>
      create('ul', { part, 'aria-live': 'off' }, ...pending.map(item)),
    );
  }
  return lines;
}
