import { keysOfName } from '../controls/names.js';
import type { DraftSource, SourceEntry, SourceListener } from '../dom/draft-source.js';
import { MISSING, orUndefined, readPath, writePath } from '../models/access.js';
import { restore } from '../models/assign.js';
import { isObject, isPlain } from '../models/kinds.js';
import { equal, snapshot } from '../models/snapshot.js';
import { untracked, Watcher } from '../models/graph.js';
import { formatPath, type Keys } from '../models/path.js';
import { watch } from '../models/relay.js';
import { capture } from '../stores/capture.js';
import type { FormController } from './form-controller.js';
import type { FormSession } from './session.js';

/** The first control of each path. */
function controlsByPath({ element }: FormController, data: object): Map<string, Element> {
  const controls = [...element.querySelectorAll('[name],[path]')].reverse();
  return new Map(
    controls.flatMap((control) => {
      try {
        const name = control.getAttribute('path') ?? control.getAttribute('name') ?? '';
        return [[formatPath(keysOfName(name, data)), control] as const];
      } catch {
        // The form has reported that this name is no path.
        return [];
      }
    }),
  );
}

/** The parents that were null or absent until something was typed below them, by path. */
type BlankParents = Map<string, null | typeof MISSING>;

const blankParents = new WeakMap<FormSession, BlankParents>();

/** The paths above this one, the nearest first. */
const parentsOf = (path: Keys) => path.slice(1).map((_, at) => path.slice(0, -1 - at));

function noteBlankParents(session: FormSession, paths: Keys[]): BlankParents {
  const blanks = blankParents.get(session) ?? (new Map() as BlankParents);
  blankParents.set(session, blanks);
  for (const parent of paths.flatMap(parentsOf)) {
    const value = untracked(() => readPath(session.data, parent));
    if (value === null || value === MISSING) blanks.set(formatPath(parent), value);
  }
  return blanks;
}

/** Takes a value out, along with the parents that were made only to hold it. */
function remove(data: object, path: Keys, blanks: BlankParents): void {
  const holder = readPath(data, path.slice(0, -1));
  if (readPath(data, path) === MISSING) return;
  // An instance keeps its fields.
  writePath(data, path, isObject(holder) && isPlain(holder) ? MISSING : undefined);
  for (const parent of parentsOf(path)) {
    const blank = blanks.get(formatPath(parent));
    if (blank === undefined || !equal(readPath(data, parent), {})) return;
    writePath(data, parent, blank);
  }
}

function entriesOf(form: FormController): SourceEntry[] {
  form.flush();
  const { session } = form;
  if (!session) return [];
  const { data, baseline } = session;
  const { selection } = form.settings;
  const rules = { keeps: selection.keeps.bind(selection), refuse: () => undefined };
  const controls = controlsByPath(form, data);
  // An entry holds all that is below it, so a second one there would undo its writes.
  const paths = baseline.slots
    .filter((slot) => baseline.around(slot.path).find(({ path }) => selection.keeps(path)) === slot)
    .map(({ path }) => path);
  const blanks = noteBlankParents(session, paths);
  const entry = (path: Keys): SourceEntry => ({
    name: formatPath(path),
    control: controls.get(formatPath(path)),
    get: () => untracked(() => orUndefined(capture(rules, readPath(data, path), MISSING, path))),
    set(value) {
      const current = untracked(() => readPath(data, path));
      // What a draft does not keep, such as a secret in a row, stays as it is.
      const next = restore(current, capture(rules, value, snapshot(current), path));
      if (next === undefined) untracked(remove.bind(undefined, data, path, blanks));
      else if (next !== current) writePath(data, path, next);
      form.flush();
    },
  });
  return paths.map(entry);
}

type Leaves = Parameters<SourceListener['valueChanged']>[1];

function listen(form: FormController, listener: SourceListener): () => void {
  /** For each entry that was written, its new leaves, unless more than leaves has changed. */
  const written = new Map<string, Leaves>();
  const report = () => {
    for (const [name, leaves] of written) listener.valueChanged(name, leaves);
    written.clear();
    // Without a store, `saved` says only that the form is not dirty.
    if (form.persister && form.state.saveState === 'saved') listener.stored();
  };
  let unwatch: (() => void) | undefined;
  const sessions = new Watcher(
    () => form.session,
    (session) => {
      unwatch?.();
      unwatch =
        session &&
        watch(session.data, ({ path, write: { type, value } }) => {
          if (!written.size) queueMicrotask(report);
          const isLeaf =
            type === 'set' &&
            (typeof value === 'string' || typeof value === 'number') &&
            path.at(-1) !== 'length' &&
            form.settings.selection.keeps(path) === 'all';
          for (const slot of session.baseline.around(path, true)) {
            const name = formatPath(slot.path);
            const below = path.slice(slot.path.length);
            const leaves = written.has(name) ? written.get(name) : [];
            leaves?.push([below, value]);
            written.set(name, isLeaf && below.length ? leaves : undefined);
          }
        });
      listener.entriesChanged();
    },
  );
  const saves = new Watcher(() => form.persister && form.state.saveState, report);
  const onSubmit = ({ target }: Event) => {
    if (target !== form.element) return;
    report();
    const settle = listener.submitted();
    form.sending.whenSettled((succeeded) => {
      report();
      settle?.(succeeded ? 'accepted' : 'failed');
    });
  };
  sessions.run();
  saves.run();
  form.element.addEventListener('bound-submit', onSubmit, true);
  // A microtask may come only after the event, too late to tell typing from the page's doing.
  form.element.addEventListener('input', report);
  return () => {
    sessions.stop();
    saves.stop();
    unwatch?.();
    written.clear();
    form.element.removeEventListener('bound-submit', onSubmit, true);
    form.element.removeEventListener('input', report);
  };
}

/** What a `<bound-form>` gives the `<bound-draft>` around it: its bound paths, less the secrets. */
export const draftSource = (form: FormController): DraftSource => ({
  ready: () => form.whenReady(),
  entries: () => entriesOf(form),
  listen: (listener) => listen(form, listener),
});
