import * as v from 'valibot';
import { Store } from './store.ts';
import { answers, edits, passes } from './work.ts';

export const SEVEN_DAYS =
  'Safari, and any browser on an iPhone or iPad, can delete what a site has saved after seven days without a visit.';

/** Work on this many items is worth a reminder. */
export const MUCH_WORK = 10;

/** When the reader last `exported`, and last `postponed` it. */
export const backups = new Store('backup', v.number());
/** A fingerprint of each course and gradebook as it was last downloaded, by the course's or assignment's id. */
export const downloaded = new Store('downloaded', v.string());

/** How many items the reader has worked on since a moment in `backups`. */
export function itemsChangedSince(moment: 'exported' | 'postponed'): number {
  const since = backups.get(moment) ?? 0;
  const records = [edits, passes, answers].flatMap((store) => Object.entries<{ at: number }>(store.all()));
  return new Set(records.filter(([, { at }]) => at > since).map(([id]) => id)).size;
}
