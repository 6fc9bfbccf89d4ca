// Reads recorded objects without rebuilding them.
import { countUpTo, snapshotAt } from '../../engine/trace/replay.ts';
import type { Snapshot, Stored, Trace } from '../../engine/trace/trace.ts';

export type Entry = [key: Stored, value: Stored];

/** The object that a stored value refers to, or -1. */
export const refOf = (stored: Stored): number => (typeof stored === 'object' && stored ? stored.ref : -1);

export const isSameStored = (a: Stored, b: Stored): boolean =>
  Object.is(a, b) || (refOf(a) >= 0 && refOf(a) === refOf(b));

export const birthOf = (trace: Trace, id: number): Snapshot | undefined =>
  trace.objects[id]?.versions[0] as Snapshot | undefined;

/** An object after a step. The result may be the trace's own, so it must not be changed. */
export function stateAt(trace: Trace, id: number, step: number): Snapshot | undefined {
  const history = trace.objects[id];
  if (!history) return undefined;
  const version = history.versions[countUpTo(history.from, step) - 1];
  return Array.isArray(version) ? snapshotAt(history, step) : version;
}

export function entriesIn(snapshot: Snapshot | undefined, most = Infinity): Entry[] {
  if (!snapshot) return [];
  const { kind, keys, values } = snapshot;
  const count = Math.min(most, kind === 'map' ? values.length / 2 : values.length);
  const entries: Entry[] = [];
  for (let at = 0; at < count; at++) {
    if (kind === 'map') entries.push([values[2 * at], values[2 * at + 1]]);
    else entries.push([kind === 'set' ? values[at] : (keys?.[at] ?? at), values[at]]);
  }
  return entries;
}

/** The entries that refer to an object. */
export function referringIn(snapshot: Snapshot | undefined): Entry[] {
  if (snapshot?.kind !== 'array' && snapshot?.kind !== 'object')
    return entriesIn(snapshot).filter(([key, value]) => refOf(key) >= 0 || refOf(value) >= 0);
  const entries: Entry[] = [];
  snapshot.values.forEach(
    (value, at) => refOf(value) >= 0 && entries.push([snapshot.keys?.[at] ?? at, value]),
  );
  return entries;
}

export function fieldIn(snapshot: Snapshot | undefined, field: string): Stored {
  if (snapshot?.kind === 'map') return entriesIn(snapshot).find(([key]) => key === field)?.[1];
  return snapshot?.values[snapshot.keys?.indexOf(field) ?? -1];
}

export const isCollection = (snapshot: Snapshot | undefined): boolean =>
  snapshot?.kind === 'array' || snapshot?.kind === 'map' || snapshot?.kind === 'set';

/** Whether it has parts, unlike a function or a date. */
export const hasParts = (snapshot: Snapshot | undefined): boolean =>
  snapshot?.kind === 'object' || isCollection(snapshot);

/** A plain object or a map that began with nothing in it. */
export function isBornEmpty(trace: Trace, id: number): boolean {
  const birth = birthOf(trace, id);
  return birth?.size === 0 && (birth.kind === 'map' || (birth.kind === 'object' && birth.name === ''));
}

/** At most `most` items: the first half as they come, and the rest spread up to the last. */
export function sampleOf<T>(items: readonly T[], most: number): T[] {
  if (items.length <= most) return [...items];
  const half = Math.floor(most / 2);
  const stride = (items.length - half) / (most - half);
  const rest = Array.from(
    { length: most - half },
    (_, at) => items[half + Math.round((at + 1) * stride) - 1],
  );
  return [...items.slice(0, half), ...rest];
}

/** Some of an object's versions, with the first and the last. */
export function sampleStates(trace: Trace, id: number, most: number): Snapshot[] {
  return sampleOf(trace.objects[id].from, most).flatMap((step) => stateAt(trace, id, step) ?? []);
}

/** Adds to the list that a map keeps under a key. */
export function addTo<K, V>(lists: Map<K, V[]>, key: K, item: V): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export function groupsOf<K, V>(items: Iterable<V>, keyOf: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}
