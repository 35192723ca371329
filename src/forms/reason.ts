import { translate } from '../locale/messages.js';
import { storageReason } from '../locale/status-messages.js';

/** What `fetch` says in each browser, and axios in all, when no answer comes. Nothing else tells. */
const NO_CONNECTION =
  /^(Failed to fetch(?! dyn)|Network ?Error|Load failed|The (network|Internet) connection)/;

/** Why saving or sending failed, in our own words where the error is the browser's. */
export function reasonOf(element: Element, error: Error): string {
  const isLost = error.name === 'TimeoutError' || NO_CONNECTION.test(error.message);
  return isLost ? translate(element, 'noConnection') : storageReason(element, error);
}
