import { findControlScope } from '../../binding/control-scope.js';
import { BINDING, type PathBinding } from '../../binding/path-binding.js';
import { isCopiedRow, isInert, type FormHandle, type Scope } from '../../binding/scope.js';
import { conditionSelector } from '../../binding/visibility.js';
import type { ControlBinding } from '../../controls/control-binding.js';
import { FIELD } from '../../controls/control.js';
import { goesByOrder } from '../../controls/names.js';
import type { PathIndex } from '../../controls/path-index.js';
import { eachMatch, eachMutated } from '../../dom/dom.js';
import { isInstance } from '../../dom/windows.js';
import { Watcher } from '../../models/graph.js';
import type { Keys } from '../../models/path.js';
import { controlsOf } from '../../page/form.js';
import { hasLoaded } from '../../page/phase.js';
import { loadedBy } from '../../page/visit.js';
import { Announcer } from './announcer.js';
import { removeCopiedNotes } from './error-note.js';
import { Grouping } from './grouping.js';
import { NamesakeOrder, namesakesIn, type Namesakes } from './namesake-order.js';
import { NativeEvents, type NativeEventsHost } from './native-events.js';
import type { GroupHost, NativeGroup } from './native-group.js';
import type { NativeElement } from './native-value.js';
import { nameOf, RadioNames } from './radio-names.js';
import { removeVacated } from './row-numbers.js';

const SELECTOR = 'form,input,select,textarea,[name]';
const WATCHED = {
  subtree: true,
  childList: true,
  attributeFilter:
    'name type autocomplete data-transient data-bound-ignore id form value checked selected disabled readonly required min max step pattern minlength maxlength multiple'.split(
      ' ',
    ),
};

type Field = Element & { readonly [FIELD]?: { running: boolean; binding: ControlBinding } };

const hasPath = (field: Element & { path?: string }) =>
  field.path !== undefined || field.hasAttribute('path');

export interface NativeControlsHost extends NativeEventsHost, FormHandle {
  readonly session: { readonly data: object; isSettled(path: Keys): boolean } | undefined;
  readonly controls: PathIndex<ControlBinding>;
}

/**
 * Finds the native and foreign controls of a form, whenever they come and go, and binds them. It
 * holds their `Grouping` by name, the `NamesakeOrder` of names with `[]`, and the `NativeEvents`
 * that listen for all of them.
 *
 * 1. `start` scans the form. From then on, mutation records say which elements to look at again.
 * 2. `#sync` finds the scope of each such element, and puts it into a group or takes it out.
 * 3. Namesakes are numbered anew. Then empty groups are disposed of, and changed ones bind.
 * 4. The model loses the paths that numbered controls have left, unless another has taken them.
 * 5. `stop` disconnects the bindings but keeps the groups, which the next `start` resumes.
 */
export class NativeControls implements GroupHost {
  readonly announcer: Announcer = new Announcer(this);
  readonly radioNames = new RadioNames();
  /** Until the page has shown, a change without an event may be the browser's, on Back or a reload. */
  mayBeRefilled = false;
  readonly #form: NativeControlsHost;
  /** Told of each `<form>` that comes or goes. */
  readonly #onForm: (form: HTMLFormElement) => void;
  readonly #grouping = new Grouping(this);
  readonly #order = new NamesakeOrder();
  readonly #events: NativeEvents;
  readonly #awaitedTags = new Set<string>();
  /** A subclass of `<bound-show>` that is defined late sets apart controls that were a group. */
  readonly #scanner = new Watcher(() => conditionSelector.value, this.#scan.bind(this));
  /** The elements of each name, found when `#sync` first needs any. */
  #byName: Map<string, Namesakes> | undefined;
  /** Watches the form's own content. Absent while the form is off the page. */
  #observer: MutationObserver | undefined;
  /** Watches the page for controls that `form="id"` ties to the form. */
  #pageObserver: MutationObserver | undefined;

  constructor(form: NativeControlsHost, onForm: (form: HTMLFormElement) => void) {
    this.#form = form;
    this.#onForm = onForm;
    this.#events = new NativeEvents(form, this, this.#grouping.groups);
  }

  start(): void {
    const { element } = this.#form;
    this.#observer = new MutationObserver(this.#takeRecords.bind(this));
    this.#observer.observe(element, WATCHED);
    this.#events.start();
    removeCopiedNotes(element);
    for (const group of new Set(this.#grouping.groups.values())) group.resume();
    this.mayBeRefilled = !hasLoaded() && loadedBy() !== 'new';
    this.#scanner.run();
  }

  stop(): void {
    this.#scanner.stop();
    this.#observer?.disconnect();
    this.#pageObserver?.disconnect();
    this.#observer = this.#pageObserver = undefined;
    this.#events.stop();
    for (const group of this.#grouping.groups.values()) group.binding.disconnect();
  }

  /** Handles the mutations that are waiting. Returns whether there were any. */
  takeMutations(): boolean {
    const own = this.#observer?.takeRecords() ?? [];
    const page = this.#pageObserver?.takeRecords() ?? [];
    if (own.length) this.#takeRecords(own);
    if (page.length) this.#takePageRecords(page);
    return own.length + page.length > 0;
  }

  /** Takes in the rest of a script's burst of events. Returns whether there was one. */
  takeBacklog(): boolean {
    const behind = this.#events.burst.takeBacklog();
    if (behind) this.readScreen();
    return behind;
  }

  /** Tells a field of ours which of the controls of its name it is. */
  numberField(binding: ControlBinding): void {
    this.takeMutations();
    this.#order.apply(binding);
  }

  /** Takes up the values and custom errors that scripts have set, which fires no event. */
  readScreen(): void {
    // That would be one pass for each control, so it is done once at the end.
    if (this.announcer.announcing) return;
    this.takeMutations();
    for (const group of new Set(this.#grouping.groups.values())) {
      group.readScreen();
      this.#events.checkPageError(group);
    }
  }

  settledControls(): NativeGroup[] {
    return [...new Set(this.#grouping.groups.values())].filter(
      ({ binding }) =>
        binding.path && this.#form.session?.isSettled(binding.path) && !binding.secret,
    );
  }

  #scan(): void {
    const found = new Set(this.#grouping.groups.keys());
    eachMatch(this.#form.element, SELECTOR, (element) => found.add(element));
    this.#sync(found);
  }

  #takeRecords(records: MutationRecord[]): void {
    const found = new Set<Element>();
    for (const { target } of records) {
      const owner = Element.prototype.closest.call(target, 'select,textarea');
      if (owner) found.add(owner);
      if (this.#grouping.groups.has(target as Element)) found.add(target as Element);
    }
    eachMutated(records, SELECTOR, (element) => found.add(element));
    this.#sync(found);
  }

  #takePageRecords(records: MutationRecord[]): void {
    const found = new Set<Element>();
    // One that has lost the attribute no longer matches.
    for (const { attributeName, target } of records)
      if (attributeName) found.add(target as Element);
    eachMutated(records, '[form]', (element) => found.add(element));
    this.#sync([...found].filter((each) => !this.#form.element.contains(each)));
  }

  #sync(elements: Iterable<Element>): void {
    const all = new Set(elements);
    this.#byName = undefined;
    const scopes = new Map<NativeElement, Scope | undefined>();
    for (const element of all) {
      if (isInstance(element, HTMLFormElement))
        for (const outsider of this.#takeForm(element)) all.add(outsider);
      else scopes.set(element as NativeElement, this.#scopeOf(element as NativeElement));
    }
    const { changed, left } = this.#grouping.update(scopes);
    const names = [...scopes.keys()].flatMap((each) => [nameOf(each), this.#order.nameOf(each)]);
    for (const name of new Set(names))
      if (name?.includes('[]')) left.push(...this.#order.update(name, this.#inOrder(name)));
    for (const group of changed) {
      if (group.elements.length) continue;
      group.dispose();
      this.#events.forget(group);
    }
    for (const group of changed) if (group.elements.length) group.sync();
    for (const [element, scope] of scopes) {
      if (!scope || this.#form.element.contains(element)) continue;
      this.#observer?.observe(element, WATCHED);
      this.#events.listenTo(element);
    }
    this.#removeVacated(left);
    this.#byName = undefined;
  }

  /** Returns the controls that belong to `form` from outside. */
  #takeForm(form: HTMLFormElement): Element[] {
    const host = this.#form.element;
    this.#onForm(form);
    if (!host.contains(form) || !Element.prototype.hasAttribute.call(form, 'id')) return [];
    this.#pageObserver ??= new MutationObserver(this.#takePageRecords.bind(this));
    this.#pageObserver.observe(host.getRootNode(), { ...WATCHED, attributeFilter: ['form'] });
    const outsiders = controlsOf(form).filter((control) => !host.contains(control));
    // A field of ours binds itself, but may have looked for the form before that was there.
    for (const control of outsiders)
      (control as { [BINDING]?: PathBinding })[BINDING]?.connect(findControlScope(control));
    return outsiders;
  }

  /** The controls of a name that each have a value of their own, and their bindings. */
  #inOrder(name: string): Map<Element, ControlBinding | undefined> {
    const found = new Map<Element, ControlBinding | undefined>();
    for (const element of this.#namesakes(name)?.all ?? []) {
      const group = this.#grouping.groups.get(element);
      const field = (element as Field)[FIELD];
      if (group) {
        // Under `tags[]`, a group is the whole list.
        if (goesByOrder(name) && element === group.element) found.set(element, group.binding);
      } else if ((field || !element.matches(':defined')) && !hasPath(element)) {
        found.set(element, field?.running ? field.binding : undefined);
      }
    }
    return found;
  }

  #removeVacated(paths: Keys[]): void {
    const { session, controls } = this.#form;
    const vacated = paths.filter((path) => !controls.at(path).length);
    if (session && vacated.length) removeVacated(session.data, vacated);
  }

  #namesakes(name: string): Namesakes | undefined {
    return (this.#byName ??= namesakesIn(this.#form.element)).get(name);
  }

  /** The scope that `element` binds in, if it is a control of this form that is ours to bind. */
  #scopeOf(element: NativeElement): Scope | undefined {
    const tag = element.localName;
    if (FIELD in element || !element.isConnected || isCopiedRow(element)) return undefined;
    // A fallback is its field's to take over, and a form upgrades before its fields do.
    const field = element.closest('[slot=fallback]')?.parentElement;
    if (field && (FIELD in field || !field.matches(':defined'))) return undefined;
    if (tag.includes('-')) {
      const type = customElements.get(tag) as { formAssociated?: boolean } | undefined;
      if (!type && !this.#awaitedTags.has(tag)) this.#awaitDefinition(tag);
      if (!type?.formAssociated || FIELD in type) return undefined;
      // A form upgrades before its children do.
      customElements.upgrade(element);
    } else if (!/^(input|select|textarea)$/.test(tag)) {
      return undefined;
    }
    if (/^(submit|reset|button|image)$/.test(element.type)) return undefined;
    // Rails and others put a hidden input before a checkbox, to submit something when it is unchecked.
    if (element.type === 'hidden' && this.#namesakes(nameOf(element))?.shown) return undefined;
    const scope = findControlScope(element);
    if (scope && !scope.form && !isInert(scope)) this.#awaitScope(element, scope);
    return scope?.form === this.#form && !isInert(scope) ? scope : undefined;
  }

  /** A form connects before the scopes inside it do, whose controls are its own only then. */
  #awaitScope(element: Element, scope: Scope): void {
    const watcher = new Watcher(
      () => scope.form,
      (form) => {
        if (!form) return;
        watcher.stop();
        if (this.#observer) this.#sync([element]);
      },
    );
    watcher.run();
  }

  #awaitDefinition(tag: string): void {
    this.#awaitedTags.add(tag);
    const self = new WeakRef(this);
    void customElements.whenDefined(tag).then(() => {
      const controls = self.deref();
      if (controls && controls.#observer) controls.#scan();
    });
  }
}
