import { isHidden } from '../binding/visibility.js';
import { LatestCheck, runCheck } from '../controls/latest-check.js';
import type { ErrorSink, Validation } from '../controls/validation.js';
import { inDocumentOrder } from '../dom/dom.js';
import { ElementWatcher } from '../dom/element-watcher.js';
import { logOnce } from '../dom/log.js';
import { translate } from '../locale/messages.js';
import { Atom, batch, Signal, untracked, type Reaction } from '../models/graph.js';
import { observable } from '../models/observable.js';
import { formatPath, sameKeys, type Keys } from '../models/path.js';
import { PathSet } from '../stores/path-set.js';
import type { Issue } from './issues.js';
import { isWithin, revealers } from './reveal.js';
import { pathOfIssue, runSchema, type SchemaResult, type StandardSchema } from './schema.js';
import { prefixesOf, visibleData, type PathOwner } from './visible-data.js';

const canShow = ({ active, control }: Validation) => active && !control.passive;

/** The errors of a whole form. A keystroke updates only what it changed, unless there is a schema. */
export class FormErrors implements ErrorSink {
  readonly members = new Set<Validation>();
  /** What stands for a path without being a control. */
  readonly pathOwners = new Set<PathOwner>();
  readonly pathOwnersChanged = new Atom();
  readonly schema = new Signal<StandardSchema | undefined>(undefined);
  /** Errors that belong to no control show from the first failed submit on. */
  readonly submitAttempted = new Signal(false);
  /** Before that, they show for the step that failed its check last. */
  readonly checkedPart = new Signal<Element | undefined>(undefined);
  readonly #host: Element;
  readonly #data: () => object | undefined;
  readonly #schemaWatcher: Reaction;
  readonly #latest = new LatestCheck();
  readonly #invalid = new Map<Validation, string>();
  /** The schema sees these controls' blanks, and not the model's values. */
  readonly #withholding = new WeakSet<Validation>();
  readonly #changed = new Atom();
  readonly #outdated = new Atom();
  /** The first issue at or below each path, for the control that has that path. */
  readonly #byPath = observable(new Map<string, string>());
  #issues: Issue[] = [];
  #server: Issue[] = [];
  #output: SchemaResult | undefined;

  constructor(host: Element, data: () => object | undefined) {
    this.#host = host;
    this.#data = data;
    this.#schemaWatcher = new ElementWatcher(
      host,
      () => {
        if (!this.schema.value) return;
        this.#outdated.track();
        for (const { element } of this.#owners()) isHidden(element);
        data();
      },
      () => {
        if (this.schema.value ?? this.#output ?? this.pending) this.#runSchema();
      },
    );
  }

  get data(): object | undefined {
    return this.#data();
  }

  /** Resolves when the schema has answered for the present data. */
  get pending(): Promise<void> | undefined {
    return this.#latest.pending;
  }

  get valid(): boolean {
    this.#changed.track();
    return !this.#invalid.size && !this.#issues.length && !this.#server.length;
  }

  /** Whether the user has typed something that the model does not have. */
  get hasUnparsedEdits(): boolean {
    this.#changed.track();
    return [...this.#invalid.keys()].some(({ state }) => state.edited && state.problem);
  }

  /** Whether anything but a native constraint is wrong. */
  get hasCustomErrors(): boolean {
    return this.#server.length > 0 || [...this.#invalid.keys()].some(({ custom }) => custom);
  }

  /** The first of the server's errors that is not mended yet. Observable. */
  get serverError(): string | undefined {
    this.#changed.track();
    for (const { serverError } of this.#invalid.keys()) if (serverError) return serverError;
    return this.#server[0]?.message;
  }

  get hasSchemaIssues(): boolean {
    return this.#issues.length > 0;
  }

  /** Every present error by path, shown or not. */
  get all(): Record<string, string> {
    this.#changed.track();
    const issues = [...this.#issues, ...this.#server].reverse();
    const controls = [...this.#invalid.keys()].filter(({ key }) => key !== undefined);
    return Object.fromEntries([
      ...issues.map(({ path, message }): [string, string] => [formatPath(path), message]),
      ...controls.map(({ key = '', message }): [string, string] => [key, message]),
    ]);
  }

  /** The errors that no control shows, each with the list or the like that it is about. */
  get formIssues(): { message: string; element: Element | undefined }[] {
    this.#changed.track();
    const part = this.checkedPart.value;
    const elementOf = this.#elementFinder();
    const shown = this.submitAttempted.value
      ? this.#issues
      : this.#issues.filter((issue) => part && isWithin(elementOf(issue), part));
    const left = [
      ...this.#withoutControl(this.#server, canShow),
      ...this.#withoutControl(shown, ({ active }) => active),
    ];
    const byMessage = new Map(left.map((issue) => [issue.message, issue]));
    return [...byMessage].map(([message, issue]) => ({ message, element: elementOf(issue) }));
  }

  /** What a submit hands over: the schema's output, or else the data less what is hidden. */
  get output(): unknown {
    return this.#output && !this.#output.issues ? this.#output.value : this.#visible().data;
  }

  start(): void {
    this.#schemaWatcher.run();
  }

  stop(): void {
    this.#schemaWatcher.stop();
    this.#latest.cancel();
  }

  /** The data has changed at `path`, or the controls have. */
  invalidate(path?: Keys): void {
    this.#outdated.trigger();
    if (!path || !this.#server.length || this.#isStepIndex(path)) return;
    const differs = (other: Keys) => other.some((key, at) => at < path.length && key !== path[at]);
    this.#server = this.#server.filter((issue) => differs(issue.path));
    this.#changed.trigger();
  }

  schemaErrorAt(key: string): string | undefined {
    return this.schema.value && this.#byPath.get(key);
  }

  report(member: Validation): void {
    if (member.state.withheld !== this.#withholding.has(member)) {
      if (!this.#withholding.delete(member)) this.#withholding.add(member);
      this.invalidate();
    }
    const entry = member.message ? `${member.key ?? ''} ${member.message}` : undefined;
    if (entry === this.#invalid.get(member)) return;
    if (entry) this.#invalid.set(member, entry);
    else this.#invalid.delete(member);
    this.#changed.trigger();
  }

  add(member: Validation): void {
    this.members.add(member);
  }

  remove(member: Validation): void {
    this.members.delete(member);
    if (this.#invalid.delete(member)) this.#changed.trigger();
    this.invalidate();
  }

  /** Replaces the errors from the server. Each stays with its control, wherever its row moves. */
  setServerErrors(issues: Issue[]): void {
    const keys = new Set([...this.members].filter(canShow).map(({ key }) => key));
    // An error in a part of a value, such as one tick of a group, is that control's.
    const keyOf = ({ path }: Issue) => prefixesOf(path).findLast((key) => keys.has(key));
    const messages = new Map<string | undefined, Set<string>>();
    for (const issue of issues.filter(keyOf))
      messages.set(keyOf(issue), new Set(messages.get(keyOf(issue))).add(issue.message));
    batch(() => {
      for (const member of this.members)
        member.setServerError(
          canShow(member) ? [...(messages.get(member.key) ?? [])].join(' ') : '',
        );
      this.#server = issues.filter(({ path }) => !keys.has(formatPath(path)));
      this.#changed.trigger();
    });
  }

  /** The invalid controls, in the order of the page. Observable. */
  invalidMembers(): Validation[] {
    this.#changed.track();
    return [...this.#invalid.keys()].sort((a, b) =>
      inDocumentOrder(a.control.element, b.control.element),
    );
  }

  /** Whether the schema objects to a list, or the like, that stands in `part`. */
  hasSchemaIssuesIn(part: Element): boolean {
    const elementOf = this.#elementFinder();
    return this.#issues.some((issue) => isWithin(elementOf(issue), part));
  }

  /** The issues that have no control which `counts` at or above their path. */
  #withoutControl(issues: Issue[], counts: (member: Validation) => boolean): Issue[] {
    const members = issues.length ? [...this.members] : [];
    const keys = new Set(members.filter(counts).map(({ key }) => key));
    return issues.filter(({ path }) => !prefixesOf(path).some((key) => keys.has(key)));
  }

  /** Finds the innermost element, other than a control, that stands for the value of an issue. */
  #elementFinder(): (issue: Issue) => Element | undefined {
    let byKey: Map<string, Element> | undefined;
    return ({ path }) => {
      byKey ??= new Map(
        [...this.pathOwners]
          .filter(({ element }) => !isHidden(element))
          .reverse()
          .map((owner) => [formatPath(owner.path), owner.element]),
      );
      return prefixesOf(path)
        .map((key) => byKey?.get(key))
        .findLast(Boolean);
    };
  }

  /** Moving to another step mends no error. */
  #isStepIndex(path: Keys): boolean {
    return [...this.pathOwners].some(
      (each) => revealers.has(each.element) && sameKeys(each.path, path),
    );
  }

  #owners(): PathOwner[] {
    const controls = [...this.members].flatMap(({ control: { element }, state: { path } }) =>
      path ? [{ element, path }] : [],
    );
    return [...controls, ...this.pathOwners];
  }

  #visible(): { data: unknown; hidden: PathSet } {
    return untracked(() => visibleData(this.data, this.#owners(), this.members));
  }

  #runSchema(): void {
    const schema = this.schema.value;
    const { data, hidden } = schema ? this.#visible() : { data: undefined, hidden: new PathSet() };
    this.#latest.take(
      runCheck((options) => (schema && data ? runSchema(schema, data, options) : undefined)),
      (result) => {
        this.#takeResult(result, hidden);
      },
      (error) => {
        logOnce(this.#host, error);
        this.#takeResult({ issues: [{ message: translate(this.#host, 'checkFailed') }] }, hidden);
      },
    );
  }

  #takeResult(result: SchemaResult | undefined, hidden: PathSet): void {
    this.#output = result;
    // The user cannot mend what is hidden or disabled.
    const members = result?.issues ? [...this.members] : [];
    const barred = new Set(
      members.filter(({ control }) => control.barred && !control.passive).map(({ key }) => key),
    );
    this.#issues = (result?.issues ?? [])
      .map((issue) => ({ path: pathOfIssue(issue), message: issue.message }))
      .filter(({ path }) => !hidden.covers(path) && !barred.has(formatPath(path)));
    const byPath = new Map<string, string>();
    for (const { path, message } of this.#issues) {
      for (const key of prefixesOf(path)) if (!byPath.has(key)) byPath.set(key, message);
    }
    batch(() => {
      for (const key of [...this.#byPath.keys()]) if (!byPath.has(key)) this.#byPath.delete(key);
      for (const [key, message] of byPath) this.#byPath.set(key, message);
      this.#changed.trigger();
    });
  }
}
