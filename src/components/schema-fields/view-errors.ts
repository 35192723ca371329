import type { PathBinding } from '../../binding/path-binding.js';
import { formAround } from '../../controls/control-binding.js';
import { english, translate as translateCommon } from '../../locale/messages.js';
import { batch } from '../../models/graph.js';
import { observable } from '../../models/observable.js';
import { toRaw } from '../../models/observed.js';
import type { Keys } from '../../models/path.js';
import { GroupError } from './group-error.js';
import { sayFor } from './labels.js';
import type { Placed } from './place-issues.js';
import { idOf } from './spot.js';

const isCommon = (name: string): name is keyof typeof english => name in english;

/** The messages that one element's fields and groups show. Each hears only of its own. */
export class ViewErrors {
  readonly #source: PathBinding;
  /** As JSON, so that a message that stays the same wakes nobody. */
  readonly #messages = observable(new Map<string, string>());
  readonly #groups = new Map<string, { element: HTMLElement; keys: Keys }>();
  /** The groups that have been on screen. The user has done nothing yet to one that has not. */
  readonly #seen = new WeakSet<Element>();
  readonly #active = new Map<string, GroupError>();

  constructor(source: PathBinding) {
    this.#source = source;
  }

  /** Observable. */
  messageAt(where: string): string {
    const text = this.#messages.get(where);
    if (!text) return '';
    const { host } = this.#source;
    const say = sayFor(host);
    const [[name, value], about] = JSON.parse(text) as Placed;
    const message = isCommon(name) ? translateCommon(host, name, value) : say(name, value);
    return about ? say('schemaAbout', about, message) : message;
  }

  addGroup(keys: Keys, element: HTMLElement): void {
    this.#groups.set(`group ${idOf(keys)}`, { element, keys });
  }

  show(placed: Map<string, Placed>): void {
    const messages = this.#messages;
    const held = toRaw(messages);
    batch(() => {
      for (const where of [...held.keys()]) if (!placed.has(where)) messages.delete(where);
      for (const [where, message] of placed) messages.set(where, JSON.stringify(message));
    });
  }

  /** Has each group with a message count as an invalid control. `caused` says that an edit led to this. */
  updateGroups(caused: boolean): void {
    const messages = toRaw(this.#messages);
    for (const [where, error] of this.#active) {
      if (messages.has(where) && error.element === this.#groups.get(where)?.element) continue;
      error.remove();
      this.#active.delete(where);
    }
    const form = formAround(this.#source);
    const place = this.#source.place();
    for (const [where, { element, keys }] of this.#groups) {
      if (!element.isConnected) this.#groups.delete(where);
      const touched = caused && this.#seen.has(element);
      this.#seen.add(element);
      if (!element.isConnected || !messages.has(where) || !place) continue;
      const error =
        this.#active.get(where) ?? new GroupError(element, () => this.messageAt(where), touched);
      const path = form?.session?.pathOf({ ...place, keys: [...place.keys, ...keys] });
      this.#active.set(where, error);
      error.join(form?.errors, path ?? []);
    }
  }

  stop(): void {
    for (const error of this.#active.values()) error.remove();
    this.#active.clear();
  }
}
