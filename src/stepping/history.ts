import { eachVersion, isSameStored, valueUnder } from '../engine/trace/contents.ts';
import type { Stored, Trace } from '../engine/trace/trace.ts';
import type { Spot } from './stop.ts';

export interface SpotChange {
  /** The step that wrote it. */
  step: number;
  value: Stored;
  /** The variable went out of scope, or the entry was removed. */
  isGone?: boolean;
}

/** Every change to a spot, in order. For a whole object, it is every version. */
export function historyOf({ objects }: Trace, spot: Spot): SpotChange[] {
  const { object, key } = spot;
  if (key === undefined) return objects[object].from.map((step) => ({ step, value: { ref: object } }));
  const changes: SpotChange[] = [];
  eachVersion(objects[object], (version, step) => {
    const found = valueUnder(version, key);
    const last = changes.at(-1);
    if (found && (!last || last.isGone || !isSameStored(last.value, found.value)))
      changes.push({ step, value: found.value });
    else if (!found && last && !last.isGone) changes.push({ step, value: undefined, isGone: true });
  });
  return changes;
}
