import type { ReactiveElement } from '@lit/reactive-element';
import { ReactionController } from '../binding/connected-controller.js';
import type { PathBinding } from '../binding/path-binding.js';
import type { Place } from '../binding/scope.js';
import { logOnce } from '../dom/log.js';
import { Reaction } from '../models/graph.js';
import { sameKeys, type Keys } from '../models/path.js';
import type { FormController } from './form-controller.js';
import type { FormSession } from './session.js';

const formAround = (source: PathBinding) => source.scope?.form as FormController | undefined;

/** Makes the path of an element that is no control a part of its form: stored, reset and undone. */
export class PathRegistration extends Reaction {
  readonly #source: PathBinding;
  readonly #initial: () => unknown;
  readonly #needed: () => boolean;
  readonly #paths: (() => Keys[]) | undefined;
  #registered: { session: FormSession; paths: Keys[]; remove(): void } | undefined;

  /**
   * `initial` returns the default for a model that has none. It registers while it is `needed`.
   * An element that shows other data than its own path names gives those `paths`, from the model's root.
   * Without a `host` to follow, it waits to be run and stopped.
   */
  constructor(
    host: ReactiveElement | undefined,
    source: PathBinding,
    initial: () => unknown,
    needed: () => boolean = () => true,
    paths?: () => Keys[],
  ) {
    super();
    this.#source = source;
    this.#initial = initial;
    this.#needed = needed;
    this.#paths = paths;
    if (host) new ReactionController(host, this);
  }

  override stop(): void {
    super.stop();
    this.#register(undefined, []);
  }

  protected read(): unknown {
    const form = this.#needed() && formAround(this.#source);
    return form && [form.session, this.#places()];
  }

  protected apply(wanted: unknown): void {
    const form = wanted ? formAround(this.#source) : undefined;
    form?.applySettings();
    this.#register(form, form ? this.#places() : []);
  }

  protected override fail(error: unknown): void {
    logOnce(this.#source.host, error);
  }

  #places(): Place[] {
    const place = this.#source.place();
    if (!place) return [];
    return this.#paths?.().map((keys) => ({ model: place.model, keys })) ?? [place];
  }

  #register(form: FormController | undefined, places: Place[]): void {
    const session = form?.session;
    const paths = places.map((place) => session?.pathOf(place)).filter((path) => !!path);
    const old = this.#registered;
    const same =
      old?.paths.length === paths.length &&
      old.paths.every((path, at) => sameKeys(path, paths[at]));
    if (same && session === old.session) return;
    old?.remove();
    this.#registered = undefined;
    if (!form || !session) return;
    const owners = paths.map((path) => ({ element: this.#source.host, path }));
    for (const owner of owners) form.errors.pathOwners.add(owner);
    form.errors.pathOwnersChanged.trigger();
    const remove = () => {
      for (const owner of owners) form.errors.pathOwners.delete(owner);
      form.errors.pathOwnersChanged.trigger();
    };
    this.#registered = { session, paths, remove };
    for (const path of paths) session.join(path, this.#initial());
  }
}
