import { translate } from '../locale/status-messages.js';

/** What `fetch` says in each browser, and axios in all, when no answer comes. Nothing else tells. */
const NO_CONNECTION =
  /^(Failed to fetch(?! dyn)|Network ?Error|Load failed|The (network|Internet) connection)/;

/** Why saving or sending failed, in our own words where the error is the browser's. */
export function reasonOf(element: Element, { name, message }: Error): string {
  if (name === 'QuotaExceededError') return translate(element, 'storageFull');
  if (name === 'SecurityError') return translate(element, 'storageBlocked');
  const isLost = name === 'TimeoutError' || NO_CONNECTION.test(message);
  return isLost ? translate(element, 'noConnection') : message;
}
