import type { PathBinding } from '../../binding/path-binding.js';
import { formAround } from '../../controls/control-binding.js';
import { ElementWatcher } from '../../dom/element-watcher.js';
import { logOnce } from '../../dom/log.js';
import { MISSING, readPath, writePath } from '../../models/access.js';
import { Atom, batch, computed, Signal, untracked, type Reaction } from '../../models/graph.js';
import { isArray, isObject, isRecord } from '../../models/kinds.js';
import { formatPath, type Keys } from '../../models/path.js';
import { withOrigin } from '../../models/relay.js';
import { snapshot } from '../../models/snapshot.js';
import type { Issue } from '../../schema/issues.js';
import { absenceAt } from './absence.js';
import type { GeneratedForm } from './generated-form.js';
import { keepingRow } from './keep-row.js';
import { sayFor, type Say } from './labels.js';
import { patch } from './patch.js';
import { placeIssues, unchecked, type Placement } from './place-issues.js';
import { MAX_FIELDS, stable, type Part, type Plan, type Surface } from './plan.js';
import { makePlan, planPart } from './planner.js';
import { Containers } from './prune.js';
import { ObjectKeeper } from './set-aside.js';
import { idOf, rootOf, type Spot } from './spot.js';
import { ViewErrors } from './view-errors.js';

/** What a nested element finds under the object that it was given as its `schema`. */
export interface Nesting {
  owner: View;
  part: Signal<Part>;
}

export const nestings = new WeakMap<object, Nesting>();

const NO_ISSUES: Issue[] = [];

/** Marks what was generated, so that what came with a copy of the page can be told from the rest. */
export const GENERATED = 'data-bound-generated';

/** Each round fills one more level of required objects, and a path has no more steps than this. */
const MAX_ROUNDS = 64;

/**
 * Keeps the children of one `<bound-schema-fields>` in step with its schema and its data. It holds
 * the `Plan` of those children, the place of each error, and what must outlive a plan, such as a
 * chosen branch. A row or an entry is a nested element with a view of its own, and all of them
 * share one `GeneratedForm`.
 *
 * 1. The plan is made from the shapes and the data, and again only when the data calls for other
 *    elements.
 * 2. `#settle` gives the data what the plan's fields show, such as defaults. That may call for
 *    another plan.
 * 3. The outermost view checks all the data. Each view places its own issues, and passes the rest
 *    to the views inside it.
 * 4. `patch` makes the children match the plan, and each field reads its error.
 * 5. A change by the user goes through `edit`, which makes it and all that follows from it one
 *    step.
 */
export class View implements Surface {
  readonly say: Say;
  /** The paths that the form is to store and reset, beyond those of the fields. */
  readonly paths = new Signal<Keys[]>([]);
  readonly #plan = computed(() => this.#makePlan());
  readonly #source: PathBinding;
  readonly #form: GeneratedForm;
  readonly #nesting: Nesting | undefined;
  readonly #memory = new Map<string, unknown>();
  readonly #memoryChanged = new Atom();
  readonly #containers = new Containers(this);
  readonly #errors: ViewErrors;
  readonly #issues = computed(() => this.#findIssues());
  readonly #placement = computed(() => this.#place());
  /** The data could not be given its defaults. */
  readonly #unsettled = new Signal(false);
  readonly #watcher: Reaction;
  /** The plan that the page shows. */
  #shown: Plan | undefined;

  constructor(source: PathBinding, within: GeneratedForm | Nesting) {
    this.#source = source;
    this.#nesting = 'owner' in within ? within : undefined;
    this.#form = 'owner' in within ? within.owner.#form : within;
    this.say = sayFor(source.host);
    this.#errors = new ViewErrors(source);
    this.#watcher = new ElementWatcher(
      source.host,
      () => [this.#plan.value, this.#placement.value, source.place(), formAround(source)?.session],
      this.#render.bind(this),
    );
  }

  get isWhole(): boolean {
    return stable(() => {
      const place = this.#source.place();
      const session = formAround(this.#source)?.session;
      if (!place?.keys.length) return true;
      return session?.pathOf({ ...place, keys: [...place.keys, ''] })?.length === 1;
    });
  }

  get editing(): boolean {
    return this.#form.state === 'editing';
  }

  get room(): number {
    return MAX_FIELDS - this.#form.fields + (this.#shown?.fields ?? 0);
  }

  start(): void {
    if (this.#watcher.flags) return;
    if (!this.#nesting) this.#form.ownersWatcher.run();
    this.#watcher.run();
  }

  stop(): void {
    this.#watcher.stop();
    if (!this.#nesting) this.#form.ownersWatcher.stop();
    this.#errors.stop();
    this.#form.fields -= this.#shown?.fields ?? 0;
    this.#shown = undefined;
  }

  assertReadable(): void {
    if (this.#form.failure) throw this.#form.failure;
  }

  read(keys: Keys): unknown {
    const value = readPath(this.#source.read(), keys);
    return value === undefined ? MISSING : value;
  }

  write(keys: Keys, value: unknown): void {
    const place = this.#source.place();
    const next = value === MISSING ? this.absence(keys) : value;
    if (place) writePath(place.model, [...place.keys, ...keys], next);
  }

  absence(keys: Keys, hasDefault = false): unknown {
    return absenceAt(this.#source, keys, hasDefault);
  }

  edit(spot: Spot, change: () => void): void {
    const form = this.#form;
    const outer = form.state;
    form.state = 'editing';
    try {
      batch(() => {
        untracked(() => {
          this.#containers.prepare(spot);
          keepingRow(this.#source, change);
          this.#settle();
          this.#containers.prune(spot);
          this.#settleOutwards();
        });
      });
    } finally {
      form.state = outer === 'editing' ? outer : 'edited';
    }
  }

  memory<T>(name: string, make: () => T): T {
    if (!this.#memory.has(name)) this.#memory.set(name, make());
    return this.#memory.get(name) as T;
  }

  replan(): void {
    this.#memoryChanged.trigger();
  }

  claim(keys: Keys): void {
    if (this.isWhole && keys.length === 1) formAround(this.#source)?.session?.join(keys, MISSING);
  }

  isForeign(key: string): boolean {
    return !this.#nesting && this.#form.isForeign(key);
  }

  nameOf(keys: Keys): string {
    const own = this.#source.place()?.keys ?? [];
    return formatPath([...own.slice(this.#form.depth), ...keys]);
  }

  errorAt(by: 'field' | 'name', id: string): string {
    return this.#errors.messageAt(`${by} ${id}`);
  }

  showGroupError({ keys }: Spot, element: HTMLElement): void {
    this.#errors.addGroup(keys, element);
  }

  standIn(name: string, part: Part): object {
    const standIn = this.memory(`part ${name}`, () => ({}));
    const known = nestings.get(standIn)?.part;
    if (!known) nestings.set(standIn, { owner: this, part: new Signal(part) });
    else if (Object.entries(known.value).some(([key, value]) => value !== part[key as keyof Part]))
      known.value = part;
    return standIn;
  }

  #makePlan(): Plan {
    this.#memoryChanged.track();
    // Reading a built-in string makes this run again when the language changes.
    this.say('remove');
    const part = this.#nesting?.part.value;
    return part
      ? planPart(this, this.#source, part)
      : makePlan(this, rootOf(this.#form.shapes.root));
  }

  /** What could not be planned or checked counts as an error, so that it is never sent. */
  #place(): Placement {
    const { shapes } = this.#form;
    const plan = this.#plan.value;
    const failed = plan.failures.map(({ keys }) => unchecked(keys));
    if (this.#unsettled.value) failed.push(unchecked([]));
    try {
      return placeIssues(shapes, plan, [...failed, ...this.#issues.value]);
    } catch (error) {
      logOnce(this.#source.host, error);
      return placeIssues(shapes, plan, [unchecked([])]);
    }
  }

  #findIssues(): Issue[] {
    const owner = this.#nesting?.owner;
    if (!owner) return this.#form.findIssues();
    const { passed } = owner.#placement.value;
    const keys = passed.size
      ? this.#source.place()?.keys.slice(owner.#source.place()?.keys.length)
      : undefined;
    return (keys && passed.get(idOf(keys))) ?? NO_ISSUES;
  }

  /** Gives the data what the plan's fields show, which may call for another plan. */
  #settle(): void {
    let settled: Plan | undefined;
    for (let round = 0; round < MAX_ROUNDS && settled !== this.#plan.value; round++) {
      const plan = (settled = this.#plan.value);
      const keeperAt = (keys: Keys) =>
        this.memory(`keeper ${idOf(keys)}`, () => new ObjectKeeper(this));
      for (const spot of plan.objects) {
        const holder = this.read(spot.keys);
        if (isRecord(holder)) keeperAt(spot.keys).follow(holder, spot);
      }
      for (const { keys, value } of plan.gaps) {
        const holder = this.read(keys.slice(0, -1));
        if (!isObject(holder) || this.read(keys) !== MISSING) continue;
        if (isArray(holder)) this.write(keys, snapshot(value));
        else keeperAt(keys.slice(0, -1)).give(holder, String(keys.at(-1)), value);
      }
    }
  }

  /** An edit in a row may decide a condition of the object around its list. */
  #settleOutwards(): void {
    this.#settle();
    if (this.#nesting) this.#nesting.owner.#settleOutwards();
  }

  #render(): void {
    const { host } = this.#source;
    const form = this.#form;
    if (this.#plan.value !== this.#shown) {
      try {
        withOrigin('load', this.#settle.bind(this));
        this.#unsettled.value = false;
      } catch (error) {
        logOnce(host, error);
        this.#unsettled.value = true;
      }
    }
    const plan = this.#plan.value;
    // A field that arrives finds its error, so that it is never valid by mistake.
    this.#errors.show(this.#placement.value.shown);
    if (plan !== this.#shown) {
      form.fields += plan.fields - (this.#shown?.fields ?? 0);
      this.#shown = plan;
      for (const { error } of plan.failures) logOnce(host, error);
      this.paths.value = plan.paths;
      patch(
        host,
        plan.items.map((item) => ({
          ...item,
          attributes: { ...item.attributes, [GENERATED]: '' },
        })),
      );
    }
    this.#errors.updateGroups(form.state === 'edited');
  }
}
