// How the user came to what is on screen.
import { closest } from '../dom/dom.js';
import { onPage } from './presence.js';

export type Visit = 'new' | 'reload' | 'back';

export const withoutFragment = (url: string): string => url.replace(/#.*/, '');

export const address = (): string => withoutFragment(location.href);

export const navigationTiming = (): PerformanceNavigationTiming | undefined =>
  performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;

/** How this document was loaded. Browsers refill controls on any visit that is not `new`. */
export function loadedBy(): Visit {
  const type = navigationTiming()?.type;
  return type === 'back_forward' ? 'back' : type === 'reload' ? type : 'new';
}

let visit: { kind: Visit; url: string; answers?: boolean } | undefined;

/** Like `loadedBy`, but it also follows a router and the back-forward cache, after `watchVisits`. */
export const currentVisit = (): Visit => (visit?.url === address() ? visit.kind : 'new');

export function startVisit(kind: Visit): void {
  visit = { kind, url: address() };
}

/** What the page shows from now on answers a submit, until the user goes elsewhere. */
export function startAnswer(): void {
  visit = { kind: 'new', url: address(), answers: true };
}

export const isAnswer = (): boolean => visit?.url === address() && !!visit.answers;

export function watchVisits(): void {
  startVisit(loadedBy());
  addEventListener('popstate', startVisit.bind(null, 'back'), true);
  onPage(
    'shown',
    ({ persisted }) => {
      if (persisted) startVisit('back');
    },
    { capture: true },
  );
  addEventListener(
    'click',
    ({ target }) => {
      if (target instanceof Element && closest(target, 'a[href]')) startVisit('new');
    },
    true,
  );
}
