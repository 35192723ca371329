import { create } from '../../element/markup.js';
import { rectOf, visibleArea, zoomOf } from './geometry.js';

/** The pixels that stay free between the popup and its field, or the edge of the screen. */
const GAP = 4;

/** With this many pixels below, it opens there. Its own height has no say, or it would jump as one types. */
const ENOUGH = 200;

/** A box in the top layer that stays by its anchor: below it, or above if there is too little room. */
export class Popup {
  readonly element = create('div', { part: 'popup', popover: 'manual' });
  readonly #dismiss: () => void;
  #anchor: Element | undefined;
  #following: AbortController | undefined;

  /** `dismiss` is called for a press elsewhere, which on a touch screen does not move the focus. */
  constructor(dismiss: () => void) {
    this.#dismiss = dismiss;
  }

  get open(): boolean {
    return !!this.#anchor;
  }

  show(anchor: Element): void {
    const page = anchor.ownerDocument;
    const view = page.defaultView ?? window;
    if (this.open) return;
    this.#anchor = anchor;
    const { element } = this;
    const { signal } = (this.#following = new view.AbortController());
    element.showPopover();

    // The page cannot see into a closed shadow root, so a press on the field is noted on its way out.
    let inside: Event | undefined;
    anchor.getRootNode().addEventListener('pointerdown', (event) => (inside = event), { signal });
    const onPress = (event: Event) => {
      if (event !== inside) this.#dismiss();
    };
    page.addEventListener('pointerdown', onPress, { signal });

    const observer = new view.IntersectionObserver((entries) => {
      element.classList.toggle('away', !entries.at(-1)?.isIntersecting);
    });
    observer.observe(anchor);
    signal.addEventListener('abort', () => {
      observer.disconnect();
    });

    // No event tells of every move: a scroll in a shadow root, a change of layout, an animation.
    const follow = () => {
      if (signal.aborted) return;
      this.place();
      view.requestAnimationFrame(follow);
    };
    follow();
  }

  hide(): void {
    if (!this.open) return;
    this.#anchor = undefined;
    this.#following?.abort();
    this.element.classList.remove('away');
    if (this.element.matches(':popover-open')) this.element.hidePopover();
  }

  place(): void {
    const { element } = this;
    const view = element.ownerDocument.defaultView;
    const box = this.#anchor && rectOf(this.#anchor);
    if (!box || !view) return;
    const zoom = zoomOf(element);
    const set = (name: string, pixels: number) => {
      element.style.setProperty(name, `${pixels / zoom}px`);
    };
    const screen = visibleArea(view);
    const above = box.top - screen.top - 2 * GAP;
    const below = screen.bottom - box.bottom - 2 * GAP;
    const flipped = below < ENOUGH && above > below;
    set('--_width', box.width);
    set('--_room', flipped ? above : below);
    const { width, height } = rectOf(element);
    const start = element.matches(':dir(rtl)') ? box.right - width : box.left;
    set('left', Math.max(screen.left, Math.min(start, screen.right - width)));
    set('top', flipped ? box.top - GAP - height : box.bottom + GAP);
  }
}
