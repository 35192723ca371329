// Which tab this is, and which other tabs are open.
import { recall, remember } from '../../page/notes.js';
import { onPage } from '../../page/presence.js';
import { newId } from './format.js';

/** Names this page as the holder of the drafts that it has open. */
export const PAGE = newId();

const TAB = 'bound-draft-tab';

export const tabId = (): string => (recall(TAB) as string | undefined) ?? PAGE;

/** A tab that is opened from another inherits its id, so each also lists the last drafts that it wrote. */
const WRITTEN = 'bound-draft-written';
const MAX_WRITTEN = 20;

export const writtenByTab = (): unknown[] => [recall(WRITTEN) ?? []].flat();

/** Notes that this tab writes the draft of this key, and returns the tab's id. */
export function keepTabId(key: string): string {
  remember(WRITTEN, [...new Set([key, ...writtenByTab()])].slice(0, MAX_WRITTEN));
  remember(TAB, tabId());
  return tabId();
}

const lockName = (page: string) => `bound-draft:${page}`;

/** Web Locks exist only in a secure context. */
const locks = () => (navigator as Partial<Navigator>).locks;

/** A page that is still there this long after it set out, in milliseconds, has stayed. */
const STAYS_AFTER = 5000;

let presence: 'absent' | 'present' = 'absent';

/** Tells other tabs that this page is open, by a lock that the browser frees even after a crash. */
export function showPresence(): void {
  if (presence === 'present') return;
  presence = 'present';
  const leaving = new AbortController();
  const left = new Promise((resolve) => {
    // A page that still holds a lock at pagehide is not kept for the Back button.
    const leave = () => {
      presence = 'absent';
      leaving.abort();
      setTimeout(showPresence, STAYS_AFTER);
      resolve(undefined);
    };
    for (const moment of ['leaving', 'gone'] as const)
      onPage(moment, leave, { signal: leaving.signal });
  });
  locks()
    ?.request(lockName(PAGE), () => left)
    .catch(() => undefined);
}

/** Resolves to a test of whether a page is still open, where the browser can tell. */
export async function openPages(): Promise<((page: string) => boolean) | undefined> {
  const held = (await locks()?.query())?.held;
  return held && ((page) => held.some(({ name }) => name === lockName(page)));
}
