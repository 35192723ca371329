import { html } from 'lit/html.js';
import { WatchController } from '../../binding/connected-controller.js';
import { BINDING } from '../../binding/path-binding.js';
import { trackRendering } from '../../binding/render-tracking.js';
import { formArrivals } from '../../binding/scope.js';
import { TemplatedElement } from '../../element/templated-element.js';
import { theme } from '../../element/theme.js';
import { goTo, type ErrorReport, type ReportedError } from '../../forms/error-report.js';
import type { FormController } from '../../forms/form-controller.js';
import { translate } from '../../locale/messages.js';
import { warnIfUnresolved } from '../../page/unresolved.js';
import { describe } from './describe.js';
import { styles } from './styles.js';

/**
 * Lists the errors of the `<bound-form>` around it after a failed submit, takes the focus, and links
 * each error to its field. It is hidden while there are none.
 *
 * @tagname bound-errors
 * @slot heading - Words in place of "Check these and try again".
 * @csspart summary - The box, which takes the focus.
 * @csspart heading - The heading.
 * @csspart list - The list of errors.
 * @csspart item - One error.
 * @csspart link - The link from an error to its field.
 */
export class BoundErrors extends TemplatedElement {
  static override styles = [theme, styles];

  readonly #summary = { takeFocus: this.#takeFocus.bind(this) };
  /** The report that it has told of itself. */
  #joined: ErrorReport | undefined;

  constructor() {
    super();
    trackRendering(this);
    new WatchController(this, this.#findReport.bind(this), (report) => {
      this.#join(report);
      if (report) return;
      warnIfUnresolved(this, () =>
        this.#findReport() ? undefined : 'It has no form. Put it inside a <bound-form>.',
      );
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#join(undefined);
  }

  protected render(): unknown {
    const errors = this.#findReport()?.list ?? [];
    // The focus reads it out once. As a live region, it would speak again with each mended error.
    return html`<div
      part="summary"
      role="group"
      tabindex="-1"
      aria-labelledby="heading"
      aria-describedby="list"
      ?hidden=${!errors.length}
    >
      <h2 part="heading" id="heading">
        <slot name="heading"><span .textContent=${translate(this, 'errorsHeading')}></span></slot>
      </h2>
      <ul part="list" id="list">
        ${errors.map(this.#renderError, this)}
      </ul>
    </div>`;
  }

  #renderError(error: ReportedError): unknown {
    const { element } = error;
    const text = describe(this, error);
    if (!element) return html`<li part="item"><span .textContent=${text}></span></li>`;
    const follow = (event: Event) => {
      event.preventDefault();
      goTo(error);
      // Focusing alone may leave the label above the top of the window.
      element.scrollIntoView({ block: 'center' });
    };
    return html`<li part="item">
      <a part="link" href="#" @click=${follow} .textContent=${text}></a>
    </li>`;
  }

  #findReport(): ErrorReport | undefined {
    formArrivals.track();
    return (this[BINDING].scope?.form as FormController | undefined)?.report;
  }

  #join(report: ErrorReport | undefined): void {
    this.#joined?.summaries.delete(this.#summary);
    report?.summaries.add(this.#summary);
    this.#joined = report;
  }

  #takeFocus(): boolean {
    this.requestUpdate();
    this.performUpdate();
    const box = this.renderRoot.querySelector('div');
    box?.focus();
    return !!this.shadowRoot?.activeElement;
  }
}
