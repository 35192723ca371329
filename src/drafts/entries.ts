import { attributeOf } from '../dom/dom.js';
import { toError } from '../models/report.js';
import { controlsOf, nameOf } from '../page/form.js';
import { adapterOf } from './controls/adapters.js';
import { isNeverKept, isPagesOwn, toControls } from './controls/collect.js';
import type { DraftControl } from './controls/control.js';
import { identify, type Identity } from './controls/identity.js';
import { listedOptions } from './controls/options.js';
import { likesOf } from './naming.js';
import type { DraftSettings } from './settings.js';
import type { Files } from './storage/backup.js';
import type { Edit } from './storage/format.js';

/** One control of the form, with what the draft knows of it. */
export interface DraftEntry extends Identity {
  control: DraftControl;
  /** What the server's markup says. */
  markup: string;
  /** What the page last gave it, by markup or script. Unknown while the page only echoes an edit. */
  given: string | undefined;
  /** What it showed when it was last read. */
  seen: string;
  /** What a submit has carried whose outcome is not known, so that the server may have it by now. */
  sent?: string;
  /** The edit that it shows. */
  edit?: Edit;
  /** The values of the options that the page itself has listed, if it is a select. */
  listed?: Set<string>;
  /** Its place among the form's entries. */
  order: number;
  /** Where its row came from, if the user has added that. */
  row?: Edit['row'];
}

export interface EntriesOwner {
  readonly form: Element;
  readonly files: Files;
  readonly settings: DraftSettings;
  /** The controls that have no element: what the page tracks, and the paths of a `<bound-form>`. */
  extras(): DraftControl[];
  /** Whether an element is kept in another way. */
  covers(element: Element): boolean;
  /** Whether it was the browser that put this value into the control with this key. */
  isRestoredByBrowser(key: string, value: string): boolean;
  fail(error: unknown): void;
}

/** The form's controls as they are now. An entry outlasts a renumbering, and a re-render too. */
export class Entries {
  /** In document order. */
  byKey = new Map<string, DraftEntry>();
  /** The names of the controls that hold secrets. */
  secrets = new Set<string>();
  /** Whether the form sends any of them by name. */
  hasNames = false;
  /** What the controls that cannot be read have thrown, by name. */
  readonly faults = new Map<string, Error>();
  readonly #owner: EntriesOwner;
  readonly #byElement = new WeakMap<EventTarget, DraftEntry>();
  #elements: Element[] = [];
  #adapted: boolean[] = [];

  constructor(owner: EntriesOwner) {
    this.#owner = owner;
  }

  get all(): DraftEntry[] {
    return [...this.byKey.values()];
  }

  of(element: EventTarget | undefined): DraftEntry | undefined {
    const entry = element && this.#byElement.get(element);
    return entry && this.byKey.get(entry.key) === entry ? entry : undefined;
  }

  /** Whether the form has other elements, or other adapters for them, than at the last `refresh`. */
  get outdated(): boolean {
    const elements = controlsOf(this.#owner.form);
    const known = this.#elements;
    const differs = (each: Element, at: number) =>
      each !== known[at] || !!adapterOf(each) !== this.#adapted[at];
    return elements.length !== known.length || elements.some(differs);
  }

  /** The control's value. A page's own getter may throw, and then nothing has changed. */
  read(control: DraftControl): string | undefined {
    try {
      const value = control.read();
      this.faults.delete(control.name);
      return value;
    } catch (error) {
      if (this.faults.has(control.name)) return undefined;
      this.faults.set(control.name, toError(error));
      this.#owner.fail(error);
      return undefined;
    }
  }

  /** Looks at the form again. Returns the entries that have gone or come, or have a new element. */
  refresh(): Record<'removed' | 'created' | 'replaced', DraftEntry[]> {
    const { form, settings } = this.#owner;
    const controls = this.#collect();
    const hidden = this.#elements.filter(
      (each): each is HTMLInputElement =>
        each instanceof HTMLInputElement && each.type === 'hidden',
    );
    const known = (control: DraftControl) =>
      control.elements.map((each) => this.of(each)).find(Boolean);
    const identities = identify(
      controls,
      hidden,
      (control) => known(control)?.markup ?? control.markup?.() ?? this.read(control) ?? '',
      !attributeOf(form, 'id') && !settings.wholeName && likesOf(form, settings).length > 1,
    );
    const left = new Set(this.byKey.values());
    const take = (entry: DraftEntry | undefined) =>
      entry && left.delete(entry) ? entry : undefined;
    // A morph may use an element again for another field, or for another record's row.
    const kept = controls.map((control, at) => {
      const entry = known(control);
      return take(entry?.shape === identities[at]?.shape ? entry : undefined);
    });

    const byKey = new Map<string, DraftEntry>();
    const created: DraftEntry[] = [];
    const replaced: DraftEntry[] = [];
    controls.forEach((control, at) => {
      const identity = identities[at] as Identity;
      const successor = kept[at] ? undefined : take(this.byKey.get(identity.key));
      const entry = kept[at] ?? successor ?? this.#create(control, identity);
      if (!entry) return;
      if (successor && control.elements.length) replaced.push(successor);
      if (!kept[at] && !successor) created.push(entry);
      byKey.set(identity.key, Object.assign(entry, identity, { control, order: at }));
      for (const element of control.elements) this.#byElement.set(element, entry);
    });
    this.byKey = byKey;
    for (const [name] of this.faults)
      if (controls.every((control) => control.name !== name)) this.faults.delete(name);
    return { removed: [...left], created, replaced };
  }

  #collect(): DraftControl[] {
    const owner = this.#owner;
    this.#elements = controlsOf(owner.form);
    this.#adapted = this.#elements.map((each) => !!adapterOf(each));
    this.secrets = new Set();
    const transient = owner.settings.selector('transient');
    const kept = this.#elements.filter((element) => {
      if (!isNeverKept(element, transient)) return !isPagesOwn(element) && !owner.covers(element);
      // A hidden input often shares its name with a checkbox or an editor.
      if (!element.matches('[type=hidden]')) this.secrets.add(nameOf(element) || element.id);
      return false;
    });
    this.hasNames = kept.some((each) => nameOf(each) && !each.matches('button,[type=submit]'));
    return [...toControls(kept, owner.files), ...owner.extras()];
  }

  #create(control: DraftControl, identity: Identity): DraftEntry | undefined {
    const seen = this.read(control);
    if (seen === undefined) return undefined;
    const markup = control.markup?.() ?? seen;
    const restored = seen !== markup && this.#owner.isRestoredByBrowser(identity.key, seen);
    const given = restored ? markup : seen;
    return { ...identity, control, markup, given, seen, order: 0, listed: listedOptions(control) };
  }
}
