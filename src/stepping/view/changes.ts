import { countUpTo } from '../../engine/trace/replay.ts';
import type { Snapshot, Stored, Trace } from '../../engine/trace/trace.ts';
import { birthOf, entriesIn, isCollection, refOf, stateAt } from '../../scene/nodes/stored.ts';
import type { Stop } from '../stop.ts';

/** Finds an object's entries by key, without a search for each. */
export function lookUpIn(state: Snapshot | undefined): (key: Stored) => { value: Stored } | undefined {
  const [plain, byObject] = [new Map<Stored, Stored>(), new Map<Stored, Stored>()];
  const placeOf = (key: Stored): [Map<Stored, Stored>, Stored] =>
    refOf(key) < 0 ? [plain, key] : [byObject, refOf(key)];
  for (const [key, value] of entriesIn(state)) {
    const [map, name] = placeOf(key);
    map.set(name, value);
  }
  return (key) => {
    const [map, name] = placeOf(key);
    return map.has(name) ? { value: map.get(name) } : undefined;
  };
}

/** Enough for the rows of any table that can be read. */
const MOST_OPENED = 60;

/**
 * Whether an object changed since the stop before, or something that it holds did. Only collections are
 * looked into further, so a node does not change with everything that it leads to.
 */
export function hasChangedInside(trace: Trace, value: Stored, { previous, step }: Stop): boolean {
  const hasChanged = (id: number): boolean => {
    const { from } = trace.objects[id];
    return countUpTo(from, step) > Math.max(1, countUpTo(from, previous));
  };
  const root = refOf(value);
  if (root < 0) return false;
  if (hasChanged(root)) return true;
  const toOpen = new Set([root]);
  for (const id of toOpen) {
    for (const item of stateAt(trace, id, step)?.values ?? []) {
      const inner = refOf(item);
      if (inner < 0) continue;
      if (hasChanged(inner)) return true;
      if (toOpen.size < MOST_OPENED && isCollection(birthOf(trace, inner))) toOpen.add(inner);
    }
  }
  return false;
}
