import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { ElementWatcher } from '../dom/element-watcher.js';
import type { Reaction } from '../models/graph.js';

/**
 * A controller that works while its host is on the page. It starts after any update that is due,
 * since Lit applies the properties that were set before an upgrade only then.
 */
export abstract class ConnectedController<
  Host extends ReactiveElement = ReactiveElement,
> implements ReactiveController {
  #state: 'stopped' | 'waiting' | 'running' = 'stopped';

  constructor(readonly host: Host) {
    host.addController(this);
  }

  get running(): boolean {
    return this.#state === 'running';
  }

  hostConnected(): void {
    this.#state = 'waiting';
    if (!this.host.isUpdatePending) this.#startIfWaiting();
  }

  hostUpdated(): void {
    this.#startIfWaiting();
  }

  hostDisconnected(): void {
    this.#state = 'stopped';
    this.stop();
  }

  protected abstract start(): void;
  protected abstract stop(): void;

  #startIfWaiting(): void {
    if (this.#state !== 'waiting') return;
    this.#state = 'running';
    this.start();
  }
}

/** Runs a reaction on connecting and after each update, and stops it when its host leaves the page. */
export class ReactionController extends ConnectedController {
  readonly #watcher: Reaction;

  constructor(host: ReactiveElement, watcher: Reaction) {
    super(host);
    this.#watcher = watcher;
  }

  override hostUpdated(): void {
    if (this.running) this.start();
    else super.hostUpdated();
  }

  protected start(): void {
    this.#watcher.run();
  }

  protected stop(): void {
    this.#watcher.stop();
  }
}

/** Hands `apply` what `read` returns: on connecting, after each update, and when that changes. */
export class WatchController<T> extends ReactionController {
  constructor(host: ReactiveElement, read: () => T, apply: (value: T) => void) {
    super(host, new ElementWatcher(host, read, apply));
  }
}
