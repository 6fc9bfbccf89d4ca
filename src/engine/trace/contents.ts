// Reads recorded values without rebuilding them.
import { sampleOf } from '../collections.ts';
import { isObject } from '../values/fields.ts';
import { countUpTo } from './replay.ts';
import { NEW_FIELD, REMOVAL, type History, type Snapshot, type Stored, type Trace } from './trace.ts';

/** An index and its item, a key or a field and its value, or a set's member twice. */
export type Entry = [key: Stored, value: Stored];

/** An object's place in `Trace.objects`, or -1 for a primitive. */
export const refOf = (stored: Stored): number => (isObject(stored) ? stored.ref : -1);

/** Equal for the same value, and for nothing else. */
export const identity = (stored: Stored): string =>
  isObject(stored) ? `#${stored.ref}` : `${typeof stored} ${String(stored)}`;

export const isSameStored = (a: Stored, b: Stored): boolean =>
  isObject(a) && isObject(b) ? a.ref === b.ref : Object.is(a, b);

export const isNothing = (stored: Stored): stored is null | undefined =>
  stored === null || stored === undefined;

export const isIndex = (stored: Stored): stored is number => Number.isInteger(stored);

export const isList = (snapshot?: Snapshot): boolean =>
  snapshot?.kind === 'array' || snapshot?.kind === 'set';

export const isCollection = (snapshot: Snapshot | undefined): boolean =>
  snapshot?.kind === 'array' || snapshot?.kind === 'map' || snapshot?.kind === 'set';

/** Whether it has parts, unlike a function or a date. */
export const hasParts = (snapshot: Snapshot | undefined): boolean =>
  snapshot?.kind === 'object' || isCollection(snapshot);

function applyPatch(snapshot: Snapshot, patch: Stored[]): void {
  for (let at = 2; at < patch.length; at += 2) {
    const place = patch[at] as number;
    const value = patch[at + 1];
    if (place >= 0) snapshot.values[place] = value;
    else if (place === NEW_FIELD) snapshot.keys = [...(snapshot.keys ?? []), value as string];
    else snapshot.values.splice(REMOVAL - place, value as number);
  }
  snapshot.size = patch[0] as number;
  // Setting a length is slow even when it stays the same.
  if (snapshot.values.length !== patch[1]) snapshot.values.length = patch[1] as number;
}

const copyOf = (snapshot: Snapshot): Snapshot => ({ ...snapshot, values: snapshot.values.slice() });

/** An object after a step, if it had been seen by then. It may be the trace's own, so it must not be changed. */
export function stateAt(trace: Trace, id: number, step: number): Snapshot | undefined {
  if (!trace.objects[id]) return undefined;
  const { from, versions } = trace.objects[id];
  const last = countUpTo(from, step) - 1;
  let base = last;
  while (Array.isArray(versions[base])) base--;
  if (base < 0) return undefined;
  if (base === last) return versions[base] as Snapshot;
  const snapshot = copyOf(versions[base] as Snapshot);
  for (let at = base + 1; at <= last; at++) applyPatch(snapshot, versions[at] as Stored[]);
  return snapshot;
}

/** The state of a value after a step, or at the end. Nothing for a primitive or a function. */
export function contentsOf(trace: Trace, stored: Stored, step = Infinity): Snapshot | undefined {
  const state = isObject(stored) ? stateAt(trace, stored.ref, step) : undefined;
  return state?.kind === 'function' || state?.kind === 'opaque' ? undefined : state;
}

export const birthOf = (trace: Trace, id: number): Snapshot | undefined =>
  trace.objects[id]?.versions[0] as Snapshot | undefined;

/** A plain object or a map that began with nothing in it. */
export function isBornEmpty(trace: Trace, id: number): boolean {
  const birth = birthOf(trace, id);
  return birth?.size === 0 && (birth.kind === 'map' || (birth.kind === 'object' && birth.name === ''));
}

/** Some of an object's versions, with the first and the last. */
export function sampleStates(trace: Trace, id: number, most: number): Snapshot[] {
  return sampleOf(trace.objects[id].from, most).flatMap((step) => stateAt(trace, id, step) ?? []);
}

/** Visits an object's versions in order. The snapshot is reused, so it must be read at once. */
export function eachVersion(
  { from, versions }: History,
  visit: (version: Snapshot, step: number) => void,
): void {
  let snapshot: Snapshot | undefined;
  versions.forEach((version, at) => {
    if (!Array.isArray(version)) snapshot = copyOf(version);
    else applyPatch(snapshot as Snapshot, version);
    visit(snapshot as Snapshot, from[at]);
  });
}

export function hasChanged(trace: Trace, id: number, since: number, step: number): boolean {
  const { from } = trace.objects[id];
  return countUpTo(from, since) !== countUpTo(from, step);
}

/** The same, except that the first sight of an object is no change. */
export function hasChangedOnceSeen(trace: Trace, id: number, since: number, step: number): boolean {
  const { from } = trace.objects[id];
  return countUpTo(from, step) > Math.max(1, countUpTo(from, since));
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

/** A key as the object itself takes it: an array's is a number, a field's is text, and -0 is 0. */
export function keyFor({ kind }: Snapshot, key: Stored): Stored {
  if (isObject(key)) return key;
  if (kind === 'array' && typeof key === 'string' && /^\d+$/.test(key)) return Number(key);
  if (kind !== 'array' && kind !== 'map' && kind !== 'set') return String(key);
  return key === 0 ? 0 : key;
}

function placeOf(snapshot: Snapshot, given: Stored): number {
  const { kind, keys, values } = snapshot;
  if (keys) return keys.indexOf(String(given));
  const key = keyFor(snapshot, given);
  if (kind === 'array') return isIndex(key) ? key : -1;
  const stride = kind === 'map' ? 2 : 1;
  let at = 0;
  while (at < values.length && !isSameStored(values[at], key)) at += stride;
  return at + stride - 1;
}

/** What an object holds at an index, a field or a key. */
export const valueIn = (snapshot: Snapshot | undefined, key: Stored): Stored =>
  snapshot?.values[placeOf(snapshot, key)];

/** The same in a box, which tells `undefined` from a key that is absent or was not recorded. */
export function valueUnder(version: Snapshot, key: Stored): { value: Stored } | undefined {
  const at = placeOf(version, key);
  return at >= 0 && at < version.values.length ? { value: version.values[at] } : undefined;
}
