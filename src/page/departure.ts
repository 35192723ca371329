// A native submit takes its page away, so it leaves a note, by which the next page learns its outcome.
import { recall, remember } from './notes.js';
import { judge, type Outcome } from './outcome.js';
import { whenLoaded, whenParsed } from './phase.js';
import { address, loadedBy, navigationTiming } from './visit.js';

/** The note. Whoever wants to hear of the outcome adds members of its own. */
export interface Departure {
  from: string;
  to: string;
  /** When the browser set out, and when the page went. */
  started: number;
  left?: number;
  /** A redirect has answered it, so no later page is its answer. */
  redirected?: boolean;
}

const NOTE = 'bound-draft-submit';

/** How far apart two pages may see the start of one navigation, in milliseconds. */
const SLACK = 2000;

const SIGN_IN_FIELD =
  'input[type=password]:not([autocomplete~=new-password]),input[autocomplete~=webauthn]';

/** The note that this page began with, if it concerns this page. */
let arrival: { departure: Departure; follows: boolean } | null | undefined;

/** Adds to the note of the submit that is under way. A form and its draft may both do so. */
export function noteDeparture(departure: Departure): void {
  const noted = recall(NOTE) as Departure | undefined;
  const isSame = noted && !noted.left && Math.abs(noted.started - departure.started) < SLACK;
  remember(NOTE, { ...(isSame && noted), ...departure });
}

/** The user has given up on the answer, and goes elsewhere. */
export function cancelDeparture(): void {
  remember(NOTE);
}

function readArrival() {
  const departure = recall(NOTE) as Departure | undefined;
  const timing = navigationTiming();
  if (!departure || !timing) return null;
  const started = Date.now() - performance.now();
  const isNew = loadedBy() === 'new';
  // Any later navigation, as from a page without the library, began after the form's page had gone.
  const follows =
    isNew && started < Math.min(departure.left ?? Infinity, departure.started + SLACK) + 5;
  departure.redirected ||= timing.redirectCount > 0;
  // A reload of the answer is the answer again.
  const concerns = follows || (!isNew && !departure.redirected && departure.to === address());
  // It stays for any other copy of the library on this page.
  remember(NOTE, concerns && { left: started, ...departure });
  return concerns ? { departure, follows } : null;
}

const arrived = () => (arrival === undefined ? (arrival = readArrival()) : arrival);

/** The submit that has led to this page, if one has. */
export const arrivingSubmit = (): Departure | undefined =>
  arrived()?.follows ? arrival?.departure : undefined;

/** The submit that this page shows the answer to, if the server answered without a redirect. */
export function answeredSubmit(): Departure | undefined {
  const departure = arrived()?.departure;
  return departure?.to === address() && !departure.redirected ? departure : undefined;
}

/**
 * If a submit has led to this page, tells `listener` its outcome. That comes at once, since the form
 * may be here too and must know before its controls are parsed, and again if the page's content
 * says otherwise.
 */
export function judgeArrival(listener: (departure: Departure, outcome: Outcome) => void): void {
  const departure = arrivingSubmit();
  if (!departure) return;
  const redirect = departure.redirected && location.href;
  const status = navigationTiming()?.responseStatus || undefined;
  let last: Outcome = 'unknown';
  const check = () => {
    const asksForPassword = !!document.querySelector(SIGN_IN_FIELD);
    const outcome = judge({ status, redirect, asksForPassword, isPage: true }, departure.from);
    if (outcome !== last) listener(departure, (last = outcome));
  };
  check();
  whenParsed(check);
  // A script may draw the page.
  whenLoaded(check);
}
