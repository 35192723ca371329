import { arrivingSubmit, type Departure } from '../page/departure.js';
import { widgetsStarted } from '../page/phase.js';
import { watchRequests } from '../page/requests.js';
import { judgeArrivalBySigns } from '../page/signs.js';
import { startAnswer, watchVisits } from '../page/visit.js';
import type { DraftNote } from './naming.js';
import { settleSubmit } from './storage/fate.js';
import { sweep } from './storage/housekeeping.js';
import { ignore } from './storage/records.js';

/** What the library does on every page, with a form or without. */
export function startPage(): void {
  watchVisits();
  if (arrivingSubmit()) startAnswer();
  judgeArrivalBySigns(({ key, submit }: Departure & Partial<DraftNote>, outcome) => {
    if (key && submit) settleSubmit(key, submit, outcome);
  });
  watchRequests();
  widgetsStarted().then(sweep).catch(ignore);
}
