import type { ControlBinding } from '../controls/control-binding.js';
import { closest } from '../dom/dom.js';
import { Watcher } from '../models/graph.js';
import { LeaveGuard } from '../stores/leave-guard.js';
import type { Persister } from '../stores/persister.js';
import { isWithin } from './reveal.js';

export interface LeavingHost {
  readonly element: Element & { confirmLeave: boolean };
  readonly controls: Iterable<ControlBinding>;
  readonly state: { readonly dirty: boolean };
  readonly persister: Persister | undefined;
  cancel(): void;
}

/** Attends to the two ways to leave a form unsent: closing its dialog, and leaving its page. */
export class Leaving {
  readonly #host: LeavingHost;
  readonly #guard = new LeaveGuard();
  readonly #watcher = new Watcher(
    () => this.#host.element.confirmLeave && this.#host.state.dirty,
    this.#guard.arm.bind(this.#guard),
  );
  #listensTo: Element | undefined;

  constructor(host: LeavingHost) {
    this.#host = host;
  }

  start(): void {
    const { element } = this.#host;
    this.#listensTo = closest(element, 'dialog') ?? element;
    this.#listensTo.addEventListener('close', this, true);
    this.update();
  }

  update(): void {
    this.#watcher.run();
  }

  stop(): void {
    this.#listensTo?.removeEventListener('close', this, true);
    this.#watcher.stop();
    this.#guard.arm(false);
  }

  /** The data is going to the server, so the page may go without asking. */
  allow(): void {
    for (const guard of [this.#guard, this.#host.persister?.guard]) {
      if (!guard) continue;
      guard.waived = true;
      setTimeout(() => (guard.waived = false), 1000);
    }
  }

  /** A dialog that holds only some of the controls, such as a picker, is a part of the form. */
  handleEvent({ target }: Event): void {
    const host = this.#host;
    const dialog = target as Element;
    const holdsAll = [...host.controls].every(({ control }) => isWithin(control.element, dialog));
    if (dialog.localName === 'dialog' && holdsAll) host.cancel();
  }
}
