import { eachMatch, eachMutated, hasFocus } from '../dom.js';
import { findScope, isInert, type Scope } from '../scope.js';
import type { FormController } from './form-controller.js';
import { nameOf, NativeGroup } from './native-group.js';
import { kindOfNative, type NativeElement } from './native-value.js';

/** Marks our own fields and their classes, which bind themselves. */
export const FIELD = Symbol();

const SELECTOR = 'form,input,select,textarea,[name]';
const ATTRIBUTES =
  'name type autocomplete data-transient form value checked selected disabled readonly required min max step pattern minlength maxlength multiple'.split(
    ' ',
  );
const EVENTS = ['input', 'change', 'focusout', 'compositionstart', 'compositionend'];

/** Finds the native and foreign controls in a form, whenever they come and go, and binds them. */
export class NativeControls {
  /** Told of each `<form>` that comes or goes. */
  onForm: ((form: HTMLFormElement) => void) | undefined;
  readonly #host: HTMLElement;
  readonly #form: FormController;
  readonly #groups = new Map<Element, NativeGroup>();
  readonly #shared = new WeakMap<Scope, Map<string, NativeGroup>>();
  readonly #awaited = new Set<string>();
  #observer: MutationObserver | undefined;
  #connected = false;

  constructor(host: HTMLElement, form: FormController) {
    this.#host = host;
    this.#form = form;
    // Capturing updates the model before the page's listeners run; bubbling takes up what they
    // changed, as an input mask does.
    for (const type of EVENTS)
      for (const capture of [true, false]) host.addEventListener(type, this, capture);
  }

  connect(): void {
    this.#connected = true;
    this.#observer ??= new MutationObserver((records) => {
      this.#take(records);
    });
    this.#observer.observe(this.#host, {
      subtree: true,
      childList: true,
      attributeFilter: ATTRIBUTES,
    });
    addEventListener('pageshow', this);
    for (const group of new Set(this.#groups.values())) group.editor.connect();
    this.#scan();
  }

  disconnect(): void {
    this.#connected = false;
    this.#observer?.disconnect();
    removeEventListener('pageshow', this);
    for (const group of this.#groups.values()) group.editor.disconnect();
  }

  /** Handles the mutations that are waiting. Returns whether there were any. */
  catchUp(): boolean {
    const records = this.#observer?.takeRecords() ?? [];
    this.#take(records);
    return records.length > 0;
  }

  handleEvent(event: Event): void {
    if (event.type === 'pageshow') {
      // Going back, the browser refills controls without any event.
      setTimeout(() => {
        const stored = this.#form.persister && !this.#form.settings.manual;
        for (const { editor } of new Set(this.#groups.values())) {
          if (stored && editor.path && !editor.secret && !editor.edited) editor.display();
          else editor.input();
        }
      });
      return;
    }
    const target = event.target as Element;
    if (!this.#groups.has(target)) this.catchUp();
    const editor = this.#groups.get(target)?.editor;
    if (!editor) return;
    if (event.type.startsWith('composition')) editor.compose(event.type === 'compositionstart');
    if (event.type !== 'focusout') {
      editor.input();
      if (event.type === 'change') editor.endRun();
      // The page's own listener may have called setCustomValidity().
      if (event.eventPhase === Event.BUBBLING_PHASE && editor.validation.control.typed)
        editor.validation.refresh();
    } else if (
      !hasFocus(target) &&
      this.#groups.get((event as FocusEvent).relatedTarget as Element)?.editor !== editor
    ) {
      editor.settle();
      editor.validation.blur();
    }
  }

  #scan(): void {
    const found = new Set(this.#groups.keys());
    eachMatch(this.#host, SELECTOR, (element) => found.add(element));
    this.#sync(found);
  }

  #take(records: MutationRecord[]): void {
    const found = new Set<Element>();
    for (const { target } of records) {
      const owner = (target as Element).closest('select,textarea');
      if (owner) found.add(owner);
      if (this.#groups.has(target as Element)) found.add(target as Element);
    }
    eachMutated(records, SELECTOR, (element) => found.add(element));
    this.#sync(found);
  }

  #sync(elements: Set<Element>): void {
    const changed = new Map<NativeGroup, { isNew: boolean; shrunk?: boolean }>();
    for (const element of elements as Set<NativeElement>) {
      if ((element as Element) instanceof HTMLFormElement) {
        this.onForm?.(element as never);
        continue;
      }
      const scope = this.#scopeOf(element);
      const name = scope ? nameOf(element) : '';
      const kind = kindOfNative(element);
      let group = this.#groups.get(element);
      if (group && (group.scope !== scope || group.name !== name || group.kind !== kind)) {
        group.release(element);
        this.#groups.delete(element);
        changed.set(group, { isNew: false, shrunk: true });
        group = undefined;
      }
      if (!scope) continue;
      if (!group) {
        const id = name && (kind !== 'single' || name.endsWith('[]')) && `${kind} ${name}`;
        const shared = this.#shared.get(scope) ?? new Map<string, NativeGroup>();
        group = id ? shared.get(id) : undefined;
        if (!group?.elements.length)
          changed.set((group = new NativeGroup(element, scope, name, kind)), { isNew: true });
        if (id) this.#shared.set(scope, shared.set(id, group));
        group.elements.push(element);
        this.#groups.set(element, group);
      }
      if (!changed.has(group)) changed.set(group, { isNew: false });
    }
    for (const [group, { isNew, shrunk }] of changed) {
      if (!group.elements.length) {
        group.dispose();
        const shared = this.#shared.get(group.scope);
        const id = `${group.kind} ${group.name}`;
        if (shared?.get(id) === group) shared.delete(id);
        continue;
      }
      // Taking away one of the `tags[]` inputs takes its value out of the list.
      if (shrunk && group.kind === 'single') group.editor.input();
      group.sync(
        isNew,
        isNew && /\[\]./.test(group.name)
          ? this.#namesakes(group.element).indexOf(group.element)
          : 0,
      );
    }
  }

  #namesakes(element: Element): Element[] {
    return [...this.#host.querySelectorAll(`[name="${CSS.escape(nameOf(element))}"]`)];
  }

  /** The scope that `element` binds in, if it is a control of this form that is ours to bind. */
  #scopeOf(element: NativeElement): Scope | undefined {
    const tag = element.localName;
    if (!element.isConnected) return undefined;
    if (tag.includes('-')) {
      const type = customElements.get(tag) as { formAssociated?: boolean } | undefined;
      if (!type && !this.#awaited.has(tag)) this.#await(tag);
      if (!type?.formAssociated || FIELD in type) return undefined;
      // A form upgrades before its children do.
      customElements.upgrade(element);
    } else if (!/^(input|select|textarea)$/.test(tag)) {
      return undefined;
    }
    if (/^(submit|reset|button|image)$/.test(element.type)) return undefined;
    // Rails and others put a hidden input before a checkbox, to submit something when it is unchecked.
    if (
      element.type === 'hidden' &&
      this.#namesakes(element).some((each) => each.getAttribute('type') !== 'hidden')
    )
      return undefined;
    const scope = findScope(element);
    return scope?.form === this.#form && !isInert(scope) ? scope : undefined;
  }

  #await(tag: string): void {
    this.#awaited.add(tag);
    const self = new WeakRef(this);
    void customElements.whenDefined(tag).then(() => {
      const controls = self.deref();
      if (controls && controls.#connected) controls.#scan();
    });
  }
}
