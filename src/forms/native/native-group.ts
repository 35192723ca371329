import { PathBinding } from '../../binding/path-binding.js';
import { ROW_MARK, type Scope } from '../../binding/scope.js';
import { isHidden } from '../../binding/visibility.js';
import { ControlBinding } from '../../controls/control-binding.js';
import type { Control, ControlKind, ValidationResult } from '../../controls/control.js';
import { isTypedInto } from '../../controls/native-rules.js';
import { inDocumentOrder } from '../../dom/dom.js';
import { logErrors } from '../../dom/log.js';
import { secrecyOf, type Secrecy } from '../../dom/secrets.js';
import { announceControl, announceEdit } from '../../dom/write-control.js';
import { equal } from '../../models/snapshot.js';
import { isArray, toText } from '../../models/kinds.js';
import { formatPath } from '../../models/path.js';
import { hasLoaded } from '../../page/phase.js';
import { cancelWarning } from '../../page/unresolved.js';
import { wasEditedByUser } from '../../page/user-edits.js';
import type { Announcer } from './announcer.js';
import {
  defaultCopies,
  differsFromDefault,
  isNative,
  resetChoices,
  screenOf,
  showsChoice,
} from './native-screen.js';
import { isValidated, NativeValidity } from './native-validity.js';
import { isNumeric, kindOfNative, NativeValue, type NativeElement } from './native-value.js';
import { nameOf, type RadioNames } from './radio-names.js';

export interface GroupHost {
  readonly announcer: Announcer;
  readonly radioNames: RadioNames;
  readonly mayBeRefilled: boolean;
}

/** The controls that share a name in one scope, as one value. */
export class NativeGroup implements Control {
  readonly binding: ControlBinding;
  readonly name: string;
  readonly nativeKind: ReturnType<typeof kindOfNative>;
  readonly pageOwned: boolean;
  elements: NativeElement[] = [];
  readonly #host: GroupHost;
  readonly #value: NativeValue;
  readonly #source: PathBinding;
  readonly #validity = new NativeValidity();
  /** The controls that have come since the last `sync`, and whether each brings its value. */
  readonly #newcomers = new Map<NativeElement, boolean>();
  /** The controls that we have written, whose listeners have not been told yet. */
  readonly #written = new Set<NativeElement>();
  /** The values of all boxes that it has had, to tell a new one from one that is drawn again. */
  readonly #boxesSeen = new Set<string>();
  /** How many controls it had at the last `sync`. */
  #size = 0;
  /** As of the last `sync`, which spares each edit a look at every control. */
  #secrecyOfAll: Secrecy | undefined;
  /** Our last write left a select with nothing selected. */
  #leftBlank = false;
  /** Another library's element has no default to ask for, so its first value is taken. */
  #foreignDefault: unknown;

  /** `replaced` is the `signature` of the group that was in its place, if there was one. */
  constructor(
    host: GroupHost,
    element: NativeElement,
    scope: Scope,
    readonly replaced?: unknown,
  ) {
    const path = element.getAttribute('path');
    this.#host = host;
    this.name = nameOf(element);
    this.nativeKind = kindOfNative(element);
    // One that has a path, or that a list of ours has made, is there to be filled.
    this.pageOwned = element.type === 'hidden' && !path && !element.closest(`[${ROW_MARK}]`);
    this.#source = new PathBinding(element);
    this.#source.path = path;
    this.#source.connect(scope);
    this.#value = new NativeValue(this.nativeKind, this.name.endsWith('[]') && !path);
    this.binding = new ControlBinding(this.#source, this);
    this.binding.name.set(this.name);
  }

  get element(): NativeElement {
    const { elements } = this;
    const shown = elements.length > 1 ? elements.find((each) => !isHidden(each)) : undefined;
    return shown ?? elements[0] ?? (this.#source.host as NativeElement);
  }

  get kind(): ControlKind {
    if (this.nativeKind !== 'single') return this.nativeKind;
    return this.element.localName === 'select' ? 'select' : 'input';
  }

  get holdsObjects(): boolean {
    return !isNative(this.element);
  }

  get typed(): boolean {
    return this.nativeKind === 'single' && isTypedInto(this.element.type);
  }

  get secrecy(): Secrecy | undefined {
    return this.#secrecyOfAll === 'declared'
      ? 'declared'
      : (this.#secrecyOf(this.elements.slice(0, 1)) ?? this.#secrecyOfAll);
  }

  get type(): string | undefined {
    if (this.#value.isFlag(this.elements)) return 'boolean';
    return isNumeric(this.element) ? 'number' : undefined;
  }

  get passive(): boolean {
    return this.element.type === 'hidden';
  }

  /** Whether the page has given it a custom error. */
  get hasPageError(): boolean {
    return this.#validity.hasPageError(this.elements);
  }

  get barred(): boolean {
    return !this.elements.some(isValidated);
  }

  /** What the page says of it, apart from any edit. Absent for a list of ticks, and for a choice that it lacks. */
  get signature(): unknown {
    const isFlag = this.#value.isFlag(this.elements);
    if (this.binding.withheld || !(isFlag || this.nativeKind === 'single')) return undefined;
    return [isFlag && this.element.value, this.initial()];
  }

  /** A control that the page has `renamed` or set keeps what it has on screen. */
  add(element: NativeElement, renamed: boolean): void {
    this.elements.push(element);
    this.#newcomers.set(element, renamed || (this.#size > 0 && differsFromDefault(element)));
  }

  release(element: NativeElement): void {
    this.elements.splice(this.elements.indexOf(element), 1);
    this.#written.delete(element);
    this.#validity.release(element, !this.elements.length);
  }

  /** Binds, or takes note that the controls have changed. */
  sync(): void {
    this.elements.sort(inDocumentOrder);
    this.#secrecyOfAll = this.#secrecyOf(this.elements);
    if (!this.#size) {
      this.#bind();
    } else {
      // The screen is compared with the model's present value.
      this.binding.catchUp();
      const pageDecides = !this.binding.bound || this.#takeChanges();
      if (pageDecides && !equal(this.read(), this.binding.value)) this.binding.input(true);
      this.binding.controlChanged();
    }
    this.#size = this.elements.length;
    this.#newcomers.clear();
    if (this.nativeKind !== 'single')
      for (const { value } of this.elements) this.#boxesSeen.add(value);
  }

  /** Its form is back on the page. */
  resume(): void {
    this.binding.connect();
    this.readScreen();
  }

  dispose(): void {
    this.binding.disconnect();
    this.#host.radioNames.release(this);
    cancelWarning(this.#source.host);
  }

  /** Takes a change that fired no event. */
  readScreen(): void {
    if (!this.#size || !this.elements.length || this.#host.announcer.protects(this)) return;
    this.binding.readScreen(this.#host.mayBeRefilled);
  }

  /** Does so for texts that are about to get or lose a neighbour, after which it could not be told. */
  readOwnChanges(): void {
    if (this.#size === this.elements.length && this.typed && this.#value.isList(this.elements))
      this.readScreen();
  }

  read(): unknown {
    return this.#value.read(this.elements);
  }

  omitHidden(value: unknown): unknown {
    const shown = this.elements.filter((each) => !isHidden(each));
    if (!shown.length || shown.length === this.elements.length || !isArray(value)) return value;
    if (this.nativeKind === 'single') return [this.#value.read(shown)].flat();
    const has = (boxes: NativeElement[], item: unknown) =>
      boxes.some((box) => box.value === toText(item));
    return value.filter((item) => has(shown, item) || !has(this.elements, item));
  }

  initial(): unknown {
    if (!this.elements.every(isNative)) return this.#foreignDefault;
    return this.#value.readBare(defaultCopies(this.elements));
  }

  show(value: unknown): boolean {
    if (this.pageOwned) return true;
    const { elements } = this;
    const before = elements.map(screenOf);
    const fits = this.#value.show(elements, value);
    const written = elements.filter((each, at) => !equal(screenOf(each), before[at]));
    this.#leftBlank = this.kind === 'select' && !showsChoice(this.element);
    for (const element of written) this.#written.add(element);
    if (written.length) this.#host.announcer.add(this);
    // Lit elements update their validity after they render.
    void (this.element as { updateComplete?: Promise<unknown> }).updateComplete?.then(() => {
      this.binding.validation.refresh();
    });
    return fits;
  }

  reset(): void {
    // Radios with no values, or equal options, read the same whichever is chosen.
    if (equal(this.read(), this.initial())) resetChoices(this.elements);
  }

  showAgain(): void {
    if (this.elements.length && this.binding.screenDiffers) this.binding.display();
  }

  announce(): void {
    // No user could have emptied a select or a radio, and listeners are not written for that.
    const written = [...this.#written].filter((each) => each.isConnected && showsChoice(each));
    this.#written.clear();
    for (const element of written) (isNative(element) ? announceControl : announceEdit)(element);
  }

  checkConstraints(): string {
    return this.#validity.check(this.elements);
  }

  showValidity(result: ValidationResult): void {
    const { path } = this.binding;
    // In the form's own scope, the name is the whole path.
    if (this.nativeKind === 'radio' && path && this.#source.keys?.length !== path.length)
      this.#host.radioNames.assign(this, formatPath(path));
    this.#validity.show(this.elements, result, this.nativeKind !== 'single');
  }

  focus(): void {
    const candidates = this.elements.filter(isValidated);
    (
      candidates.find((each) => each.checked) ??
      candidates.find((each) => each.validationMessage) ??
      candidates[0]
    )?.focus();
  }

  #secrecyOf(elements: NativeElement[]): Secrecy | undefined {
    const { name } = this;
    const found = elements.map((each) =>
      secrecyOf(each, { type: each.type, name, autocomplete: each.getAttribute('autocomplete') }),
    );
    return found.includes('declared') ? 'declared' : found.find(Boolean);
  }

  #bind(): void {
    const { binding } = this;
    if (!this.elements.every(isNative)) this.#foreignDefault = this.read();
    // Radios that are all off were unchecked by a namesake in another row, if by anything.
    const allOff = this.nativeKind === 'radio' && !this.elements.some(showsChoice);
    const changed = !allOff && !equal(this.read(), this.initial());
    const renamed = [...this.#newcomers.values()].includes(true);
    if (renamed || (changed && this.elements.some(wasEditedByUser))) binding.keepValueOnMove();
    // The browser has refilled it, or a framework has given it its first value.
    else if (changed && !this.replaced) binding.refill();
    const own = this.read();
    // A control that is drawn again as it was keeps its edit. One that says something else is the page's word.
    const overrides = !!this.replaced && (changed || !equal(this.signature, this.replaced));
    binding.connect();
    if (!overrides || equal(binding.value, own) || (isArray(binding.value) && !isArray(own)))
      return;
    logErrors(this.element, binding.setValue.bind(binding, own));
    this.#written.clear();
  }

  /** Returns whether the default has changed, which doesn't replace what a script has left on screen. */
  #takeChanges(): boolean {
    const { binding, elements } = this;
    const before = binding.value;
    binding.updateDefault();
    const hasNewDefault = !equal(binding.value, before);
    if (this.nativeKind !== 'single') {
      this.#value.showOnly(this.#newcomersToFill(), elements, binding.value, this.#written);
      if (this.#written.size) this.#host.announcer.add(this);
      this.readScreen();
    } else if (this.#newcomers.size || this.#size !== elements.length) {
      // A control that joins brings its value, unless the model has one for it, and takes it away again.
      const { value } = binding;
      const atEnd = elements.slice(this.#size).every((each) => this.#newcomers.get(each) === false);
      const hasValues = isArray(value) && value.length >= elements.length;
      const appended = elements.length === this.#size + this.#newcomers.size && atEnd;
      if (appended && (hasValues || !binding.upToDate)) binding.display();
      else binding.input(true);
    } else if (!this.#awaitsOptions()) {
      this.readScreen();
    }
    return hasNewDefault;
  }

  /** The new boxes that show the model's value, as opposed to those that the page has ticked. */
  #newcomersToFill(): NativeElement[] {
    const loaded = hasLoaded();
    return [...this.#newcomers]
      .filter(
        ([{ checked, value }, brings]) =>
          !brings && !(checked && loaded && !this.#boxesSeen.has(value)),
      )
      .map(([element]) => element);
  }

  /** Whether a select has no options yet, or has only fallen back on one while its own is awaited. */
  #awaitsOptions(): boolean {
    const select = this.element;
    if (this.kind !== 'select' || select.multiple) return false;
    return !select.firstElementChild || (this.#leftBlank && equal(this.read(), this.initial()));
  }
}
