// A browser may reload a long form at its end, and a site's own bars may lie over the top of its pages.

const isInWindow = ({ top, bottom, left, right }: DOMRect) =>
  bottom > 0 && top < innerHeight && right > 0 && left < innerWidth;

/** Whether the user can read the notice's first line, and press its buttons. */
function isUncovered(box: HTMLElement): boolean {
  const { top, bottom, left, right } = (box.firstElementChild ?? box).getBoundingClientRect();
  // Firefox's shadow roots see through whatever is not theirs, so the root around this one is asked.
  const { host } = box.getRootNode() as ShadowRoot;
  const root = host.getRootNode() as Document;
  return [left + 12, right - 12].every(
    (x) => root.elementFromPoint(x, (top + bottom) / 2) === host,
  );
}

/** Lifts the notice above the page, until the user goes on with something else. */
function lift(box: HTMLElement): void {
  box.popover = 'manual';
  (box as Partial<HTMLElement>).showPopover?.();
  const abort = new AbortController();
  const putBack = (event: Event) => {
    if (!event.isTrusted || event.composedPath().includes(box)) return;
    abort.abort();
    box.popover = null;
    // Where the page covers its place, the user could never get back to it.
    const place = box.getBoundingClientRect();
    if (place.top >= 0 && isInWindow(place) && !isUncovered(box)) lift(box);
  };
  // Not sooner, or the page could move between the press and the release of the pointer.
  for (const type of ['click', 'keydown'])
    addEventListener(type, putBack, { capture: true, signal: abort.signal });
}

/** Has the user see the notice, if it has news of a form that is in the window. */
export function keepInSight(box: HTMLElement, forms: Element[]): void {
  if (!box.isConnected) box.popover = null;
  const isSeen = (form: Element) => isInWindow(Element.prototype.getBoundingClientRect.call(form));
  if (!box.popover && forms.some(isSeen) && !isUncovered(box)) lift(box);
}
