import {
  birthOf,
  entriesIn,
  hasChangedOnceSeen,
  isCollection,
  isSameStored,
  refOf,
  stateAt,
  valueUnder,
  type Entry,
} from '../../engine/trace/contents.ts';
import type { Snapshot, Stored, Trace } from '../../engine/trace/trace.ts';
import type { Stop } from '../stop.ts';

/** Up to this many keys are searched for, which costs less than an index. */
const FEW = 8;

/** Finds an object's entries by key, without a search for each. */
export function lookUpIn(state: Snapshot | undefined): (key: Stored) => { value: Stored } | undefined {
  if (state?.kind === 'array')
    return (key) =>
      (key as number) < state.values.length ? { value: state.values[key as number] } : undefined;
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

/** The entries of `state` that `other` lacks, or holds something else under. */
export function entriesUnlike(state: Snapshot | undefined, other: Snapshot | undefined): Entry[] {
  if (!state || !other) return entriesIn(state);
  const { kind, keys, values } = state;
  const stride = kind === 'map' ? 2 : 1;
  // Most entries are where they were, which needs no looking up.
  const moved: Entry[] = [];
  for (let at = 0; at < values.length; at += stride) {
    const value = values[at + stride - 1];
    const isInPlace =
      at < other.values.length &&
      keys?.[at] === other.keys?.[at] &&
      isSameStored(values[at], other.values[at]) &&
      isSameStored(value, other.values[at + stride - 1]);
    if (!isInPlace) moved.push([kind === 'array' ? at : (keys?.[at] ?? values[at]), value]);
  }
  const inOther = moved.length > FEW ? lookUpIn(other) : (key: Stored) => valueUnder(other, key);
  return moved.filter(([key, value]) => {
    const found = inOther(key);
    return !found || !isSameStored(found.value, value);
  });
}

/** Enough for the rows of any table that can be read. */
const MOST_OPENED = 60;

/**
 * Whether an object changed since the stop before, or something that it holds did. Only collections are
 * looked into further, so a node does not change with everything that it leads to.
 */
export function hasChangedInside(trace: Trace, value: Stored, { previous, step }: Stop): boolean {
  const hasChanged = (id: number): boolean => hasChangedOnceSeen(trace, id, previous, step);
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
