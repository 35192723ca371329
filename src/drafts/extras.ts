import { closest, propertyOf } from '../dom/dom.js';
import { sourceOf, type DraftSource, type SourceListener } from '../dom/draft-source.js';
import { takeEarlyEdit } from '../dom/early-edit.js';
import { controlsOf, nameOf } from '../page/form.js';
import { labelOf } from '../page/labels.js';
import { encode } from '../stores/codec.js';
import type { DraftControl, Tracked } from './controls/control.js';
import { isNeverKept, isPagesOwn } from './controls/collect.js';
import { trackedControl } from './controls/custom.js';
import { holdsFiles } from './controls/native.js';

const BOUND_FORM = 'bound-form';

/** The `<bound-form>` around a form, which may not have upgraded yet. */
function boundFormOf(form: Element): Element | undefined {
  for (let each: Element | null = form; each; each = propertyOf(each, 'parentElement'))
    if (sourceOf(each)) return each;
  return closest(form, BOUND_FORM);
}

/** The entries that come from no control: the page's editors, and the paths of a `<bound-form>`. */
export class Extras {
  readonly boundForm: Element | undefined;
  readonly #form: Element;
  readonly #tracked: ReadonlyMap<string, Tracked>;
  /** Absent until the form is ready. */
  #source: DraftSource | undefined;

  constructor(form: Element, tracked: ReadonlyMap<string, Tracked>) {
    this.#form = form;
    this.#tracked = tracked;
    this.boundForm = boundFormOf(form);
  }

  /** Resolves once the `<bound-form>`, if there is one, supplies its entries. */
  async connect(listener: SourceListener, signal: AbortSignal): Promise<void> {
    if (!this.boundForm) return;
    await customElements.whenDefined(this.boundForm.localName);
    const source = sourceOf(this.boundForm);
    await source?.ready();
    if (!source || signal.aborted) return;
    this.#source = source;
    signal.addEventListener('abort', source.listen(listener));
  }

  /** Whether an element's value is among these entries. A model holds no files. */
  covers(element: Element): boolean {
    const bound = !!this.boundForm?.contains(element) && !holdsFiles(element);
    return bound || this.#tracked.has(nameOf(element));
  }

  controls(transient: string | undefined): DraftControl[] {
    const namesake = (name: string) => controlsOf(this.#form).find((each) => nameOf(each) === name);
    const paths = (this.#source?.entries() ?? []).filter(
      ({ name, control }) =>
        !this.#tracked.has(name) &&
        !(control && (isNeverKept(control, transient) || isPagesOwn(control))),
    );
    return [
      ...paths.map((path) => ({
        ...trackedControl(path.name, path, () => labelOf(path.control)),
        quiet: path.control?.matches('bound-steps'),
        takeEarlyEdit() {
          const edit = takeEarlyEdit(path.control);
          return edit && encode(edit.before);
        },
      })),
      ...[...this.#tracked].map(([name, tracked]) =>
        trackedControl(name, tracked, () => labelOf(namesake(name))),
      ),
    ];
  }
}
