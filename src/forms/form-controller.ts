import type { ReactiveElement } from '@lit/reactive-element';
import { ConnectedController } from '../binding/connected-controller.js';
import type { InitialData } from '../binding/initial-data.js';
import type { PathBinding } from '../binding/path-binding.js';
import { formArrivals, type Scope } from '../binding/scope.js';
import { ScopeController } from '../binding/scope-controller.js';
import type { ControlBinding, ControlForm } from '../controls/control-binding.js';
import { PathIndex } from '../controls/path-index.js';
import { logOnce } from '../dom/log.js';
import type { StatusWords } from '../dom/save-status.js';
import {
  flushDeferred,
  isTracking,
  Signal,
  untracked,
  Watcher,
  type Reaction,
} from '../models/graph.js';
import type { Keys } from '../models/path.js';
import { hasLoaded, scriptsStarted } from '../page/phase.js';
import type { Persister, Settings } from '../stores/persister.js';
import { Selection } from '../stores/selection.js';
import { ClearOnSubmit } from './clear-on-submit.js';
import { ErrorReport } from './error-report.js';
import { FormErrors } from './errors.js';
import { FormSetup, type FormOptions } from './form-setup.js';
import { formState, type FormState } from './form-state.js';
import { Leaving } from './leaving.js';
import { NativeControls } from './native/native-controls.js';
import type { StandardSchema } from './schema.js';
import { Sending } from './sending.js';
import type { FormSession } from './session.js';
import { Submission } from './submission.js';
import { takeTransientChanges, trackTransient } from './transient.js';
import { wordsFor } from './status.js';

export interface FormElement extends ReactiveElement, FormOptions {
  schema?: StandardSchema;
  clearOnSubmit: boolean;
  confirmLeave: boolean;
}

/**
 * Ties together the parts of a `<bound-form>`, each of which sees it through a small interface.
 *
 * `FormSetup` finds the model and opens a `FormSession` on it, which loads from the store. Our fields
 * join by themselves, and `NativeControls` finds the others. Their edits go to the model, and their
 * errors to `FormErrors`. On a submit, `Submission` checks the form, `Sending` offers it to the page
 * and follows the answer, and `ClearOnSubmit` clears it once the data is safe.
 */
export class FormController extends ConnectedController<FormElement> implements ControlForm {
  readonly controls = new PathIndex<ControlBinding>();
  readonly errors: FormErrors;
  readonly report: ErrorReport;
  readonly sending: Sending = new Sending(this);
  readonly state: FormState = formState(this);
  readonly clearOnSubmit = new ClearOnSubmit(this);
  readonly leaving = new Leaving(this);
  /** The status bar that last asked for this form's state. */
  readonly statusBar = new Signal<WeakRef<Element & { for?: string }> | undefined>(undefined);
  /** Whether anything was saved since the store was opened. */
  readonly hasSaved = new Signal(false);
  /** A new object each time that the form is reset or cleared, or stands for another record. */
  readonly lastReset = new Signal<object | undefined>(undefined);
  readonly settings: Settings = {
    selection: new Selection(),
    // The script that sets `version` or `migrate` may run after the element has upgraded.
    configured: scriptsStarted,
    onLoad: (stored) => {
      this.session?.loaded(stored);
      this.clearOnSubmit.loaded();
    },
    // Every control must have said whether it is a secret before anything is loaded or saved.
    prepare: () => {
      // What a script has set by then counts as typed during loading.
      if (this.session?.loading) this.readScreen();
      else this.flush();
    },
    onSave: () => {
      this.hasSaved.value = true;
      this.emit('bound-save');
    },
    onError: this.reportError.bind(this),
  };
  readonly #setup: FormSetup;
  readonly #natives: NativeControls;
  readonly #transientWatcher = new Watcher(trackTransient.bind(null, this.host), () => {
    for (const binding of this.controls) binding.updateSecrecy();
  });

  constructor(host: FormElement, source: PathBinding, json: InitialData) {
    super(host);
    this.errors = new FormErrors(host, () => this.session?.data);
    this.report = new ErrorReport(this.errors);
    this.#setup = new FormSetup(this, source, json);
    new ScopeController(host, this.#setup.scope, this);
    const submission = new Submission(this);
    this.#natives = new NativeControls(this, submission.disableNativeValidation.bind(submission));
  }

  get element(): FormElement {
    return this.host;
  }

  get session(): FormSession | undefined {
    return this.#setup.session.value;
  }

  get vacant(): boolean {
    return this.#setup.vacant.value;
  }

  get persister(): Persister | undefined {
    return this.session?.persister.value;
  }

  get error(): Error | undefined {
    return this.#setup.fault.value ?? this.persister?.error;
  }

  /** What `bar` says of this form, which is from then on its status bar. Observable. */
  wordsFor(bar: Element): StatusWords {
    // Weakly, so that a bar that has left the page is not kept.
    if (untracked(() => this.statusBar.value?.deref()) !== bar)
      this.statusBar.value = new WeakRef(bar);
    return wordsFor(this, bar);
  }

  declares({ place }: Scope, keys: Keys): boolean {
    const { session } = this;
    const path = place && session?.pathOf({ ...place, keys: [...place.keys, ...keys] });
    if (!session || !path) return false;
    const slots = session.baseline.around(path, true);
    return !!this.controls.at(path)[0] || slots.some((slot) => slot.path.length >= path.length);
  }

  override hostUpdated(): void {
    super.hostUpdated();
    this.applySettings();
    if (this.running) this.leaving.update();
  }

  applySettings(): void {
    this.errors.schema.value = this.host.schema;
    this.#setup.update();
  }

  /** Does now what waits for a microtask: new settings, new controls, and changes to show. */
  flush(): void {
    if (isTracking() || this.#setup.applying) return;
    this.applySettings();
    takeTransientChanges();
    do flushDeferred();
    while (this.#natives.takeMutations() || this.#natives.takeBacklog());
  }

  numberField(binding: ControlBinding): void {
    this.#natives.numberField(binding);
  }

  /** Takes in what scripts have put on screen. */
  readScreen(): void {
    this.flush();
    this.#natives.readScreen();
  }

  /** Tells the page's listeners now of the controls that we have written. */
  announce(): void {
    this.flush();
    this.#natives.announcer.flush();
    this.flush();
  }

  /** Resolves when the stored values are on screen, or loading has failed. */
  async whenReady(): Promise<void> {
    this.flush();
    await new Promise<void>((resolve) => {
      const watcher: Reaction = new Watcher(
        () => this.session ?? this.vacant,
        (session) => {
          if (!session) return;
          watcher.stop();
          resolve();
        },
      );
      watcher.run();
    });
    // The script that waits may set another store meanwhile.
    let ready;
    do {
      await (ready = this.persister?.ready);
      this.flush();
      // Until then, the listeners may not be there.
      if (hasLoaded()) this.announce();
    } while (ready !== this.persister?.ready);
  }

  dataChanged(path: Keys): void {
    this.errors.invalidate(path);
    this.sending.dataChanged();
  }

  storeArriving(): void {
    for (const binding of this.controls) binding.withdrawRefill();
  }

  recordChanged(): void {
    this.hasSaved.value = false;
    this.sending.recordChanged();
    this.#forgetErrors();
  }

  storeChanged(): void {
    this.recordChanged();
    this.#resetControls();
  }

  reportError(error: Error): void {
    logOnce(this.host, error);
    this.emit('bound-error', { error });
  }

  emit(type: string, detail?: unknown, cancelable = false): boolean {
    const event = new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true });
    return untracked(() => this.host.dispatchEvent(event));
  }

  reset(): void {
    this.flush();
    this.session?.reset();
    this.sending.reset();
    this.#forgetErrors();
    this.#resetControls();
  }

  /** The user has given up editing a copy. What was sent stays so. */
  cancel(): void {
    if (!this.session?.copy) return;
    this.readScreen();
    this.sending.forget();
    this.session.reset();
    this.sending.forgetFailure();
    this.#forgetErrors();
    this.#resetControls();
  }

  restoreDefaults(): void {
    this.sending.forget();
    this.session?.restoreDefaults();
    this.sending.reset();
    this.#forgetErrors();
    this.#resetControls();
  }

  protected start(): void {
    this.errors.schema.value = this.host.schema;
    this.#transientWatcher.run();
    this.#setup.start();
    this.errors.start();
    this.#natives.start();
    this.leaving.start();
    formArrivals.trigger();
  }

  protected stop(): void {
    this.#transientWatcher.stop();
    this.#setup.stop();
    this.errors.stop();
    this.#natives.stop();
    this.leaving.stop();
  }

  #forgetErrors(): void {
    this.errors.submitAttempted.value = false;
    this.errors.checkedPart.value = undefined;
    this.errors.setServerErrors([]);
    this.report.clear();
    this.lastReset.value = {};
  }

  #resetControls(): void {
    for (const binding of [...this.controls]) if (!binding.control.passive) binding.reset(false);
  }
}
