import { property } from '@lit/reactive-element/decorators/property.js';
import { html } from 'lit/html.js';
import { WatchController } from '../../binding/connected-controller.js';
import { BINDING } from '../../binding/path-binding.js';
import { trackRendering } from '../../binding/render-tracking.js';
import { AttributeController } from '../../binding/scope-controller.js';
import { UNBOUND } from '../../binding/scope.js';
import { hasFocus, parentOf } from '../../dom/dom.js';
import { logErrors } from '../../dom/log.js';
import { takeAction } from '../../element/actions.js';
import { TemplatedElement } from '../../element/templated-element.js';
import { theme } from '../../element/theme.js';
import { setState } from '../../fields/field-host.js';
import { passes, startCheck } from '../../forms/checks.js';
import type { FormController } from '../../forms/form-controller.js';
import { PathRegistration } from '../../forms/path-registration.js';
import { isWithin, revealers } from '../../forms/reveal.js';
import { Signal } from '../../models/graph.js';
import { ignoreRepeatsOf } from './double-click.js';
import { onImplicitSubmit } from './enter.js';
import { passesNatively, revealInvalidControls } from './plain-form.js';
import { renderProgress } from './progress.js';
import { StepList, type Step } from './step-list.js';
import { styles } from './styles.js';

const toIndex = (value: unknown) =>
  typeof value === 'number' || typeof value === 'string' ? Math.trunc(Number(value)) || 0 : 0;

/**
 * A wizard. It shows one of the elements in it that have `data-step="Title"` at a time, under a list
 * of the steps. Buttons with `data-bound-action="next"` or `"back"` move, and so does Enter. The
 * other steps stay in the form, so a submit checks and sends them all.
 *
 * @tagname bound-steps
 * @slot - The steps, and whatever shows with all of them.
 * @csspart list - The list of the steps.
 * @csspart step - One item of that list.
 * @csspart current - The item of the step that shows.
 * @csspart done - The item of an earlier step.
 * @csspart invalid - The item of a step in which a submit has found an error.
 * @csspart button - The button that returns to an earlier step.
 * @csspart marker - The number or sign of a step in the list.
 * @csspart title - The title of a step in the list.
 * @csspart heading - The heading of the step that shows, which takes the focus on moving.
 * @csspart count - "Step 2 of 3", in the heading.
 */
export class BoundSteps extends TemplatedElement {
  static override styles = [theme, styles];

  readonly #internals = this.attachInternals();
  readonly #list = new StepList(this, this.#keepFocusedStep.bind(this));
  /** The index, while no model holds it. */
  readonly #own = new Signal(0);
  /** The step on screen. */
  #shown: Element | undefined;
  /** The step whose Next waits for validators. */
  #checking: Element | undefined;

  static {
    // The steps are found after the first update, so listing them takes a second.
    this.disableWarning?.('change-in-update');
  }

  constructor() {
    super();
    trackRendering(this);
    new AttributeController(this);
    const initial = () => this.#own.value;
    new PathRegistration(this, this[BINDING], initial, () => !!this.path);
    this.#followResets();
    new WatchController(this, () => this.#current?.element, this.#show.bind(this));
    revealInvalidControls(this, () => !this.#form);
    revealers.set(this, (target) => {
      this.#open(this.#list.offered.find(({ element }) => isWithin(target, element)));
    });
    onImplicitSubmit(this, (control) => {
      const moves = !!this.#neighbour(1) && !!this.#shown?.contains(control);
      if (moves) this.#next();
      return moves;
    });
    this.addEventListener('click', (event) => {
      const action = takeAction(event, ['next', 'back'])?.action;
      // A click on the list of the steps has the wizard itself as its target.
      if (action ?? event.target === this) ignoreRepeatsOf(event);
      if (action === 'next') this.#next();
      else if (action) this.#move(this.#neighbour(-1));
    });
  }

  /** The index of the step that shows, from 0. Setting it checks nothing. With a `path`, the model holds it. */
  @property({ type: Number })
  get step(): number {
    return this.#current?.index ?? this.#wanted;
  }

  set step(index: number) {
    if (!this.#bound) this.#own.value = toIndex(index);
    else logErrors(this, this[BINDING].write.bind(this[BINDING], toIndex(index)));
    // A script may go on to focus a field of that step.
    if (this.#list.running) this.#show(this.#current?.element);
  }

  protected render(): unknown {
    const steps = this.#list.offered;
    const current = this.#pick(steps);
    const withErrors = new Set<Element>();
    for (const { element } of this.#form?.report.list ?? [])
      for (let each = element; each && !withErrors.has(each); each = parentOf(each))
        withErrors.add(each);
    setState(this.#internals, 'first', current === steps[0]);
    setState(this.#internals, 'last', current === steps.at(-1));
    const progress =
      current &&
      renderProgress(this, {
        steps,
        current,
        hasErrors: (step) => withErrors.has(step.element),
        open: this.#move.bind(this),
      });
    return html`${progress}<slot></slot>`;
  }

  get #form(): FormController | undefined {
    return this[BINDING].scope?.form as FormController | undefined;
  }

  get #bound(): boolean {
    return this[BINDING].read() !== UNBOUND && !!this.path;
  }

  get #wanted(): number {
    return this.#bound ? toIndex(this[BINDING].read()) : this.#own.value;
  }

  get #current(): Step | undefined {
    return this.#pick(this.#list.offered);
  }

  /** The nearest step stands in for one that is not there. That one may yet come, so the index stays. */
  #pick(steps: Step[]): Step | undefined {
    const wanted = this.#wanted;
    return steps.find(({ index }) => index >= wanted) ?? steps.at(-1);
  }

  #neighbour(direction: 1 | -1): Step | undefined {
    this.#form?.flush();
    this.#list.catchUp();
    const steps = this.#list.offered;
    return steps[steps.indexOf(this.#pick(steps) as Step) + direction];
  }

  #next(): void {
    const step = this.#current?.element;
    const form = this.#form;
    if (!step || step === this.#checking) return;
    const finish = () => {
      if (form ? passes(form, step) : passesNatively(step)) this.#move(this.#neighbour(1));
    };
    const checks = form && startCheck(form, step);
    if (!checks) {
      finish();
      return;
    }
    this.#checking = step;
    void checks.then(() => {
      if (this.#checking !== step) return;
      this.#checking = undefined;
      finish();
    });
  }

  /** Moves as the user has asked. A click on a button does not focus it in every browser. */
  #move(step: Step | undefined): void {
    if (!step) return;
    this.#open(step);
    this.#focusHeading();
  }

  #open(step: Step | undefined): void {
    if (step && step !== this.#current) this.step = step.index;
  }

  #show(element: Element | undefined): void {
    const old = this.#shown;
    if (element === old) return;
    const losesFocus = !!old && hasFocus(old);
    this.#shown = element;
    this.#checking = undefined;
    this.#list.show(element);
    if (losesFocus) this.#focusHeading();
  }

  /** The heading says where the user is now, and Tab leads on to the step's first field. */
  #focusHeading(): void {
    this.requestUpdate();
    this.performUpdate();
    this.renderRoot.querySelector('h2')?.focus({ preventScroll: true });
    this.renderRoot.querySelector('ol')?.scrollIntoView({ block: 'nearest' });
  }

  /** A step that comes or goes before the one that the user works in must not push that off the screen. */
  #keepFocusedStep(steps: Step[]): void {
    const step = steps.find(({ element }) => element === this.#shown);
    if (step && hasFocus(this)) this.step = step.index;
  }

  /** The form's reset takes care of an index that is in its data. */
  #followResets(): void {
    let seen: object | undefined;
    new WatchController(
      this,
      () => this.#form?.lastReset.value,
      (reset) => {
        if (this.#shown && reset !== seen && !this.path) this.step = 0;
        seen = reset;
      },
    );
  }
}
