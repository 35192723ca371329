import { hasFocus } from '../../dom/dom.js';
import { isPageHidden, onPage } from '../../page/presence.js';
import { isRefillEvent } from '../../page/user-edits.js';
import { Burst } from './burst.js';
import type { NativeGroup } from './native-group.js';

const CONTROL_EVENTS = ['input', 'change', 'focusout', 'compositionstart', 'compositionend'];

export interface NativeEventsHost {
  readonly element: Element;
  /** Takes in what scripts have put on screen. */
  readScreen(): void;
}

interface Controls {
  mayBeRefilled: boolean;
  takeMutations(): unknown;
}

/** Hands the events of a form's native and foreign controls to their bindings. */
export class NativeEvents {
  readonly burst: Burst;
  readonly #form: NativeEventsHost;
  readonly #controls: Controls;
  readonly #groups: Map<Element, NativeGroup>;
  /** The controls that the page itself has called invalid. It may relent on any input. */
  readonly #withPageErrors = new Set<NativeGroup>();
  #listening: AbortController | undefined;

  constructor(form: NativeEventsHost, controls: Controls, groups: Map<Element, NativeGroup>) {
    this.#form = form;
    this.#controls = controls;
    this.#groups = groups;
    this.burst = new Burst(form.readScreen.bind(form));
    this.listenTo(form.element);
  }

  /** Capturing updates the model before the page's listeners run; bubbling takes up what they changed. */
  listenTo(target: Element): void {
    for (const type of CONTROL_EVENTS) {
      target.addEventListener(type, this.#forward, true);
      target.addEventListener(type, this.#afterListeners);
    }
  }

  start(): void {
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    onPage('shown', this.#onPageShown, options);
    onPage('gone', this.#form.readScreen.bind(this.#form), options);
    onPage('switched', this.#onTabSwitched, options);
  }

  stop(): void {
    this.#listening?.abort();
  }

  forget(group: NativeGroup): void {
    this.#withPageErrors.delete(group);
  }

  /** Follows a custom validity that the page has set or withdrawn. */
  checkPageError(group: NativeGroup): void {
    if (!this.#withPageErrors.has(group) && !group.hasPageError) return;
    group.binding.validation.refresh();
    if (group.hasPageError) this.#withPageErrors.add(group);
    else this.#withPageErrors.delete(group);
  }

  readonly #onPageShown = (): void => {
    // Chromium refills controls just after this event.
    setTimeout(() => {
      this.#form.readScreen();
      this.#controls.mayBeRefilled = false;
    });
  };

  readonly #onTabSwitched = (): void => {
    if (isPageHidden()) this.#form.readScreen();
  };

  readonly #afterListeners = (event: Event): void => {
    this.#forward(event);
    if (this.burst.postpone()) return;
    this.burst.count();
    if (event.type === 'change') this.#form.readScreen();
    if (event.type === 'input')
      for (const group of [...this.#withPageErrors]) this.checkPageError(group);
  };

  readonly #forward = (event: Event): void => {
    const { type } = event;
    const target = event.target as Element;
    // A script may add or change a control and fire its event in one go.
    this.#controls.takeMutations();
    const group = this.#groups.get(target);
    if (!group) return;
    const { binding } = group;
    if (type === 'compositionstart') {
      binding.startComposition();
    } else if (type === 'compositionend') {
      binding.endComposition();
    } else if (type !== 'focusout' && this.#controls.mayBeRefilled && isRefillEvent(event)) {
      group.readScreen();
    } else if (type !== 'focusout') {
      if (group.elements.length > 1 && this.burst.postpone()) return;
      binding.input();
      if (type === 'change') binding.endUndoStep();
      else this.#withPageErrors.add(group);
    } else if (
      !hasFocus(target) &&
      this.#groups.get((event as FocusEvent).relatedTarget as Element) !== group
    ) {
      binding.commit();
      binding.validation.blur();
    }
  };
}
