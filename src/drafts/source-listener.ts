import type { SourceListener } from '../dom/draft-source.js';
import { encode } from '../stores/codec.js';
import { TRACKED } from './controls/custom.js';
import { keyOf } from './controls/identity.js';
import type { FormEvents } from './form-events.js';
import type { Screen } from './screen.js';
import type { Draft } from './storage/draft.js';
import type { Leaf } from './storage/typing.js';

/** What a draft does about the news from a `<bound-form>`. `isPath` tells its entries from others. */
export function sourceListener(
  screen: Screen,
  draft: Draft,
  events: FormEvents,
  isPath: (name: string) => boolean,
): SourceListener {
  const { entries, tracker, recorder, activity } = screen;
  return {
    entriesChanged() {
      screen.refresh();
      screen.place();
    },
    valueChanged(name, leaves) {
      events.catchUp();
      const entry = entries.byKey.get(keyOf(name, TRACKED));
      if (!entry || screen.writer.state !== 'idle') return;
      // A key in one row of a long list is stored by itself, and the list is read in the next pause.
      const edit = activity.event && !entry.edit?.submit && entry.edit;
      const typed = edit && leaves?.map(([path, value]): Leaf => [path, encode(value)]);
      if (typed && draft.changedInside(edit, typed)) return;
      recorder.check(entry, activity.event ? 'event' : 'pause');
      if (!activity.acted) screen.place();
    },
    stored() {
      for (const entry of tracker.edited) {
        if (entry.control.variant !== TRACKED || !isPath(entry.control.name)) continue;
        tracker.remove(entry.edit);
        entry.given = entry.seen;
      }
    },
    submitted: events.begin.bind(events),
  };
}
