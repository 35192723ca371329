import type { ControlBinding } from '../controls/control-binding.js';
import type { Validation } from '../controls/validation.js';
import type { PathIndex } from '../controls/path-index.js';
import { MISSING, readKey, readPath, writePath } from '../models/access.js';
import { isArray, isObject, isRecord } from '../models/kinds.js';
import { toRaw } from '../models/observed.js';
import { equal, originals } from '../models/snapshot.js';
import { formatPath, sameKeys, type Keys } from '../models/path.js';
import type { Persister, Settings } from '../stores/persister.js';
import type { Slot } from './baseline.js';
import type { FormErrors } from './errors.js';
import type { Issue } from './issues.js';
import type { FormSession } from './session.js';

export interface SentValuesHost {
  readonly element: HTMLElement & { clearOnSubmit: boolean };
  readonly controls: PathIndex<ControlBinding>;
  readonly errors: FormErrors;
  readonly settings: Settings;
  readonly session: FormSession | undefined;
  readonly persister: Persister | undefined;
  restoreDefaults(): void;
}

/** Whether a row is the one that a checkpoint has copied, and is unchanged. */
const isStill = (row: unknown, copy: unknown) =>
  (!isRecord(copy) || originals.get(copy) === toRaw(row)) && equal(row, copy);

/** Returns the function that writes a copy's present changes to its record, if the form has a copy. */
export function prepareCommit({
  session,
  controls,
}: {
  session: FormSession | undefined;
  controls: Iterable<ControlBinding>;
}): () => void {
  if (!session?.copy) return () => undefined;
  const holders = [...controls].flatMap(({ path = [] }) =>
    path.map((_, at) => toRaw(readPath(session.data, path.slice(0, at)))),
  );
  return session.copy.prepare(new Set(holders));
}

/** A form as it was at a submit. The server's answer is about this, whatever was typed since. */
export class SentValues {
  /** The elements that the user has typed into since. */
  readonly typedInto = new Set<EventTarget>();
  readonly #host: SentValuesHost;
  readonly #session: FormSession | undefined;
  readonly #values: Map<Slot, unknown>;
  readonly #members: Map<string | undefined, Validation>;
  readonly #toStore: object | undefined;

  constructor(host: SentValuesHost) {
    const { session, errors, settings, persister } = host;
    this.#host = host;
    this.#session = session;
    this.#values = session?.baseline.checkpoint() ?? new Map<Slot, unknown>();
    const members = [...errors.members].filter(({ active }) => active);
    this.#members = new Map(members.map((member) => [member.key, member]));
    this.#toStore = settings.manual ? persister?.copy() : undefined;
  }

  /** Moves each error to where its row is now, and drops those whose value is no longer there. */
  follow(issues: Issue[]): Issue[] {
    return issues.flatMap((issue) => {
      // An error may be about a part of a control's value, such as one of a group's choices.
      const depth = issue.path.findLastIndex((_, at) => this.#memberAt(issue.path, at + 1)) + 1;
      const member = this.#memberAt(issue.path, depth);
      if (!member) return issue;
      if (this.typedInto.has(member.control.element)) return [];
      const { path } = member.state;
      if (path && this.#host.errors.members.has(member))
        return { ...issue, path: [...path, ...issue.path.slice(depth)] };
      // Outside a list, a control that is gone has merely been drawn again.
      return issue.path.some((key) => typeof key === 'number') ? [] : issue;
    });
  }

  /** The server has taken them: accepts and stores them, or clears them. */
  accept(): void {
    const { element, session, persister } = this.#host;
    if (!session || session !== this.#session) return;
    if (element.clearOnSubmit) {
      this.#clear(session);
      return;
    }
    session.baseline.acceptValues(this.#values);
    if (this.#toStore) persister?.saveAll(this.#toStore);
  }

  #memberAt(path: Keys, depth: number): Validation | undefined {
    return this.#members.get(formatPath(path.slice(0, depth)));
  }

  /** Takes the rows that are still as they were sent out of the lists at or below `path`. */
  #removeSentRows(data: object, path: Keys, sent: unknown, initial: unknown): void {
    const bindings = [...this.#host.controls].filter(({ control }) => !control.passive);
    // The value of one control is kept whole, as a text is.
    if (bindings.some((binding) => sameKeys(binding.path, path))) return;
    if (!isArray(sent)) {
      for (const [key, item] of isRecord(sent) ? Object.entries(sent) : [])
        if (isObject(item)) this.#removeSentRows(data, [...path, key], item, readKey(initial, key));
      return;
    }
    const rows = readPath(data, path);
    const unparsed = bindings.filter(({ edited, problem }) => edited && problem);
    // Clearing would bring the default rows back anyway.
    const left = sent.filter((row, at) => !equal(row, readKey(initial, at)));
    const done = (isArray(rows) ? rows : []).flatMap((row, at) => {
      const found = left.findIndex((copy) => isStill(row, copy));
      if (found < 0) return [];
      left.splice(found, 1);
      const place = [...path, at];
      return unparsed.some((each) => sameKeys(each.path?.slice(0, place.length), place))
        ? []
        : [place];
    });
    for (const place of done.reverse()) writePath(data, place, MISSING);
  }

  #clear(session: FormSession): void {
    const host = this.#host;
    const { baseline } = session;
    const slotsOf = ({ path }: ControlBinding) => (path ? baseline.around(path) : []);
    const bindings = [...host.controls];
    const edited = new Set([
      ...[...this.#values].flatMap(([slot, sent]) =>
        equal(baseline.current(slot), sent) ? [] : [slot],
      ),
      ...baseline.slots.filter((slot) => !this.#values.has(slot) && baseline.isDirty(slot)),
      ...bindings.filter(({ edited, problem }) => edited && problem).flatMap(slotsOf),
    ]);
    if (!edited.size) {
      host.persister?.erase().catch(() => undefined);
      host.restoreDefaults();
      return;
    }
    for (const slot of edited) {
      if (baseline.around(slot.path)[0] === slot)
        this.#removeSentRows(session.data, slot.path, this.#values.get(slot), slot.initial);
    }
    session.restoreDefaultsExcept(edited);
    for (const binding of bindings) {
      if (!binding.control.passive && !slotsOf(binding).some((slot) => edited.has(slot)))
        binding.reset(false);
    }
  }
}
