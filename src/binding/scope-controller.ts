import type { ReactiveElement } from '@lit/reactive-element';
import { syncAttributeBindings } from './attributes/sync.js';
import { ConnectedController } from './connected-controller.js';
import { BINDING, type PathBinding } from './path-binding.js';
import { provideScope, wasExpected, type FormHandle, type ScopeSource } from './scope.js';

/** Binds the `data-bound-*` attributes inside its host. */
export class AttributeController extends ConnectedController {
  protected start(): void {
    syncAttributeBindings(this.host);
  }

  protected stop(): void {
    syncAttributeBindings(this.host);
  }
}

/** Makes its host the scope of the elements inside it. */
export class ScopeController extends AttributeController {
  /** A subclass is defined after the library, so the elements inside it may have bound already. */
  #boundEarlier: Element[];

  constructor(host: ReactiveElement, source: ScopeSource, form?: FormHandle) {
    super(host);
    provideScope(host, { source, form });
    this.#boundEarlier = wasExpected(host) ? [] : [...host.querySelectorAll(':defined')];
  }

  protected override start(): void {
    super.start();
    for (const element of this.#boundEarlier.splice(0))
      (element as { [BINDING]?: PathBinding })[BINDING]?.connect();
  }
}
