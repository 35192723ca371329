/**
 * Drops the further presses of a double or triple click. The first has put something else under the
 * pointer, such as the next step's Next or the button that orders.
 */
export function ignoreRepeatsOf({ detail, view }: MouseEvent): void {
  // A key or a script has pressed the button.
  if (!detail) return;
  const abort = new AbortController();
  const drop = (event: MouseEvent) => {
    if (event.detail > 1) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (event.type === 'mousedown') {
      abort.abort();
    }
  };
  for (const type of ['mousedown', 'click', 'dblclick'] as const)
    view?.addEventListener(type, drop, { capture: true, signal: abort.signal });
}
