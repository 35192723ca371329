import { judgeArrival, type Departure } from '../page/departure.js';
import { widgetsStarted } from '../page/phase.js';
import { watchRequests } from '../page/requests.js';
import { watchVisits } from '../page/visit.js';
import type { DraftNote } from './naming.js';
import { settleSubmit } from './storage/draft.js';
import { ignore, sweep } from './storage/records.js';

/** What the library does on every page, with a form or without. */
export function startPage(): void {
  watchVisits();
  judgeArrival(({ key, submit }: Departure & Partial<DraftNote>, outcome) => {
    if (key && submit) settleSubmit(key, submit, outcome === 'accepted' ? 'sent' : outcome);
  });
  watchRequests();
  widgetsStarted().then(sweep).catch(ignore);
}
