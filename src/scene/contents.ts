import { countUpTo, snapshotAt } from '../engine/trace/replay.ts';
import type { Snapshot, Stored, Trace } from '../engine/trace/trace.ts';
import { isObject } from '../engine/values/fields.ts';

/** An index and its item, a key or a field and its value, or a set's member twice. */
export type Entry = [key: Stored, value: Stored];

/** An object's place in `Trace.objects`, or -1 for a primitive. */
export const refOf = (stored: Stored): number => (isObject(stored) ? stored.ref : -1);

/** Equal for the same value, and for nothing else. */
export const identity = (stored: Stored): string =>
  isObject(stored) ? `#${stored.ref}` : `${typeof stored} ${String(stored)}`;

export const isSame = (a: Stored, b: Stored): boolean =>
  isObject(a) ? a.ref === refOf(b) : a === b || Object.is(a, b);

export const isNothing = (stored: Stored): stored is null | undefined =>
  stored === null || stored === undefined;

export const isIndex = (stored: Stored): stored is number => Number.isInteger(stored);

export const isList = (snapshot?: Snapshot): boolean =>
  snapshot?.kind === 'array' || snapshot?.kind === 'set';

/** What a value holds after a step, or at the end. Nothing for a primitive or a function. */
export function contentsOf(trace: Trace, stored: Stored, step = Infinity): Snapshot | undefined {
  const snapshot = isObject(stored) ? snapshotAt(trace.objects[stored.ref], step) : undefined;
  return snapshot?.kind === 'function' || snapshot?.kind === 'opaque' ? undefined : snapshot;
}

export function entriesIn({ kind, keys, values }: Snapshot): Entry[] {
  if (kind === 'map')
    return Array.from({ length: values.length / 2 }, (_, at) => [values[2 * at], values[2 * at + 1]]);
  return Array.from(values, (value, at) => [kind === 'set' ? value : (keys?.[at] ?? at), value]);
}

/** A key as the object itself takes it: an array's is a number, and a field's is text. */
export function keyFor({ kind }: Snapshot, key: Stored): Stored {
  if (isObject(key) || kind === 'map' || kind === 'set') return key;
  if (kind !== 'array') return String(key);
  return typeof key === 'string' && /^\d+$/.test(key) ? Number(key) : key;
}

export function valueIn(snapshot: Snapshot, given: Stored): Stored {
  const key = keyFor(snapshot, given);
  if (snapshot.kind === 'array') return isIndex(key) ? snapshot.values[key] : undefined;
  if (snapshot.keys) return snapshot.values[snapshot.keys.indexOf(key as string)];
  return entriesIn(snapshot).find(([each]) => isSame(each, key))?.[1];
}

export function hasChanged(trace: Trace, id: number, since: number, step: number): boolean {
  const { from } = trace.objects[id];
  return countUpTo(from, since) !== countUpTo(from, step);
}

/** At most `count` of the items, evenly spread, with the first and the last. */
export function spread<T>(items: T[], count: number): T[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, at) => items[Math.round((at * (items.length - 1)) / (count - 1))]);
}

/** What `make` gave for this key the first time. */
export function remembered<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as V;
}
