import type { DraftSession } from '../../drafts/session.js';
import type { Edit } from '../../drafts/storage/format.js';
import { create } from '../../element/markup.js';
import { linesOf, type Line } from './lines.js';
import { keepInSight } from './placement.js';

const isSame = (a: Line, b: Line) =>
  a.about.length === b.about.length && a.about.every((each, at) => each === b.about[at]);

/** Says what was restored, what is pending and what has failed. With none of that, it is not there. */
export class Notice {
  readonly #root: ShadowRoot;
  readonly #applied: (edits: Edit[]) => void;
  /** A live region must be on the page before it speaks. */
  readonly #region = create('div', { role: 'status', 'aria-atomic': 'false' });
  readonly #box = create('div', { part: 'notice' });
  readonly #dismissed = new WeakSet<Edit | Error>();
  #shown: [Line, HTMLElement][] = [];

  constructor(root: ShadowRoot, applied: (edits: Edit[]) => void) {
    this.#root = root;
    this.#applied = applied;
    root.prepend(this.#region);
  }

  /** Has the next update draw every line anew. */
  outdate(): void {
    this.#shown = [];
  }

  /** A line that has not changed is left alone, so that it is not read out again. */
  update(sessions: DraftSession[], by?: 'pointer' | 'key'): void {
    const box = this.#box;
    // After a tap, the focus in a control would bring up a phone's keyboard.
    const focused = by !== 'pointer' && this.#root.activeElement;
    const owner = {
      host: this.#root.host,
      dismissed: this.#dismissed,
      applied: this.#applied,
      pressed: this.update.bind(this, sessions),
    };
    const lines = sessions.flatMap((each) => (each.state === 'open' ? linesOf(each, owner) : []));
    const before = this.#shown;
    this.#shown = lines.map(
      (line) => before.find(([old]) => isSame(old, line)) ?? [line, line.draw()],
    );
    const elements: Element[] = this.#shown.map(([, element]) => element);
    for (const old of [...box.children]) if (!elements.includes(old)) old.remove();
    elements.forEach((element, at) => {
      if (box.children[at] !== element) box.insertBefore(element, box.children[at] ?? null);
    });
    if (!lines.length) box.remove();
    else if (!box.parentNode) this.#region.append(box);
    const isNews = ({ form, part }: Line) =>
      !before.some(([old]) => old.form === form && old.part === part);
    keepInSight(
      box,
      lines.filter(isNews).map(({ form }) => form),
    );
    if (focused && !focused.isConnected) this.#passFocus(sessions);
  }

  /** The button that was pressed by key has gone, and the keyboard must not start over at the top. */
  #passFocus(sessions: DraftSession[]): void {
    const controls = sessions
      .flatMap(({ screen }) => screen.entries.all)
      .flatMap(({ control }) => control.elements);
    for (const next of [...this.#box.querySelectorAll('button'), ...controls] as HTMLElement[]) {
      next.focus();
      if (next.matches(':focus-within')) return;
    }
  }
}
