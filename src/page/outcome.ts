// The one judge of what became of a submit, whether the browser, Turbo, htmx or `fetch` sent it.
//
// `destination.ts` says where a submit goes. Its answer is gathered by `departure.ts` if it is the next
// page, and by `requests.ts` if Turbo or htmx got it. `judge` makes an outcome of either. A site that has
// signs of its own overrules that, through `signs.ts`. `phase.ts`, `visit.ts` and `presence.ts` say how
// far the page has come, how the user got there, and when it goes.
import { withoutFragment } from './visit.js';

/**
 * - `accepted`: the page has said that the server has the data.
 * - `sent`: it seems so.
 * - `failed`: the server has refused it, or was not reached.
 * - `unknown`: nothing tells.
 */
export type Outcome = 'accepted' | 'sent' | 'failed' | 'unknown';

/** What can be seen of the server's answer. */
export interface Answer {
  /** It is 0 where no answer came, and absent where the browser does not tell, as Safari doesn't. */
  status?: number;
  /** Where a redirect led. */
  redirect?: string | false;
  /** Whether it is a whole page, in place of the form's. */
  isPage?: boolean;
  asksForPassword?: boolean;
}

/**
 * A whole step, as in `/users/sign_in` or `/wp-login.php`. The step `auth` also stands for a site's
 * accounts, as in `/admin/auth/`, so it counts only as the first.
 */
const SIGN_IN_PATH =
  /(^\/auth|\/((\w+-)?(log|sign)[-_]?[io]n|sso|oauth2?|authori[sz]e|authenticate|sessions?\/new))(\.\w+)?([/;]|$)/i;

/** `from` is the address of the form's page, which may hold a password field of its own. */
export function judge(answer: Answer, from: string): Outcome {
  const { status = 200, redirect, isPage, asksForPassword } = answer;
  if (!status || status >= 400) return 'failed';
  // A server also answers with a plain page when it shows the form again with its errors.
  if (!redirect) return isPage ? 'unknown' : 'sent';
  const signsIn =
    asksForPassword || SIGN_IN_PATH.test(redirect.replace(/^\w+:\/\/[^/]*|[?#].*/g, ''));
  return signsIn && withoutFragment(redirect) !== withoutFragment(from) ? 'unknown' : 'sent';
}

/** The selectors by which a site's answers say that it has saved, or has not. */
export interface Signs {
  saved?: string;
  failed?: string;
}

/** Where the site says when it has saved, nothing else counts as success. */
export const believed = (outcome: Outcome, { saved }: Signs): Outcome =>
  saved && outcome !== 'failed' ? 'unknown' : outcome;

export const answerOf = ({ status, redirected, url }: Response): Answer => ({
  status,
  redirect: redirected && url,
});
