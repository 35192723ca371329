// The page's coming and going.

const EVENTS = {
  /** It has loaded, or is back from the back-forward cache. The event's `persisted` says which. */
  shown: 'pageshow',
  /** Its tab was hidden or shown. A phone may end a hidden page with no further word. */
  switched: 'visibilitychange',
  /** The browser sets out for another page, which may never come. */
  leaving: 'beforeunload',
  /** It is gone, for good or into the back-forward cache. */
  gone: 'pagehide',
};

export type Moment = keyof typeof EVENTS;

/** Calls `listener` at that moment. With `capture`, it comes before the stores, which save then. */
export function onPage(
  moment: Moment,
  listener: (event: PageTransitionEvent) => void,
  options?: AddEventListenerOptions,
): void {
  addEventListener(EVENTS[moment], listener as EventListener, options);
}

export const isPageHidden = (): boolean => document.hidden;
