import { LIMITS } from '../limits.ts';
import { sizeOf } from '../values/fields.ts';
import { UnwatchedMap } from '../values/unwatched-map.ts';
import { isAbsent, peek, type Store } from './snapshot.ts';
import { NEW_FIELD, REMOVAL, type Patch, type Snapshot, type Stored } from './trace.ts';

/** A key that was set or, from an array's front, a map or a set, removed. */
export interface Change {
  key: unknown;
  isRemoval?: boolean;
}

/** A smaller object is read afresh when it gains a field, which keeps its fields in their true order. */
const FEWEST_TO_APPEND = 64;
const { get: mapGet } = Map.prototype;
const { splice } = Array.prototype;
const { keys: keysOf } = Object;
/** For a large object, the place of each field, recorded or not. */
const fieldPlaces = new WeakMap<Snapshot, Map<unknown, number>>();

export function patchBetween(old: Snapshot, next: Snapshot): Patch | undefined {
  if (old.keys?.length !== next.keys?.length || old.keys?.some((key, index) => key !== next.keys?.[index])) {
    return undefined;
  }
  const patch: Patch = [next.size, next.values.length];
  for (let index = 0; index < next.values.length; index++) {
    if (Object.is(old.values[index], next.values[index])) continue;
    patch[patch.length] = index;
    patch[patch.length] = next.values[index];
  }
  return patch;
}

/** Brings a snapshot up to date by the keys that changed, without reading the rest of its object. */
class Patcher {
  readonly patch: Patch = [0, 0];
  readonly #latest: Snapshot;
  readonly #store: Store;

  constructor(latest: Snapshot, store: Store) {
    this.#latest = latest;
    this.#store = store;
  }

  array(items: unknown[], changes: Change[]): void {
    const { values } = this.#latest;
    const length = Math.min(sizeOf(items), LIMITS.traceItems);
    for (const { isRemoval } of changes) if (isRemoval) this.#remove(0, 1);
    if (length < values.length) values.length = length;
    for (const { key, isRemoval } of changes) {
      const index = key as number;
      if (!isRemoval && index >= 0 && index < values.length) this.#put(index, this.#store(items[index]));
    }
    while (values.length < length) this.#put(values.length, this.#store(items[values.length]));
  }

  keyed(collection: object, changes: Change[]): void {
    const { kind, values } = this.#latest;
    const stride = kind === 'map' ? 2 : 1;
    for (const { key, isRemoval } of changes) {
      const stored = this.#store(key === 0 ? 0 : key);
      let place = 0;
      while (place < values.length && values[place] !== stored) place += stride;
      if (isRemoval) this.#remove(place, stride);
      else if (place < LIMITS.traceItems) {
        this.#put(place, stored);
        if (kind === 'map') this.#put(place + 1, this.#store(mapGet.call(collection, key)));
      }
    }
  }

  fields(owner: object, changes: Change[], places: Map<unknown, number>): void {
    const latest = this.#latest;
    for (const { key } of changes) {
      if (!places.has(key)) places.set(key, places.size);
      const place = places.get(key) as number;
      if (place >= LIMITS.traceItems) continue;
      if (place === latest.values.length) {
        latest.keys = [...(latest.keys ?? []), key as string];
        this.#note(NEW_FIELD, key as string);
      }
      this.#put(place, this.#store(peek(owner, key as string)));
    }
  }

  #note(place: number, value: Stored): void {
    const { patch } = this;
    patch[patch.length] = place;
    patch[patch.length] = value;
  }

  #put(place: number, value: Stored): void {
    const { values } = this.#latest;
    if (place < values.length && Object.is(values[place], value)) return;
    values[place] = value;
    this.#note(place, value);
  }

  #remove(place: number, count: number): void {
    if (splice.call(this.#latest.values, place, count).length > 0) this.#note(REMOVAL - place, count);
  }
}

function placesIn(owner: object, latest: Snapshot, changes: Change[]): Map<unknown, number> | undefined {
  const { keys = [], size } = latest;
  if (changes.some(({ key }) => isAbsent(peek(owner, key as string)))) return undefined;
  let places = fieldPlaces.get(latest);
  if (!places) {
    const all = new Set([...keys, ...(size > keys.length ? keysOf(owner) : [])]);
    places = new UnwatchedMap([...all].map((key, place) => [key, place]));
    fieldPlaces.set(latest, places);
  }
  return size >= FEWEST_TO_APPEND || changes.every(({ key }) => places.has(key)) ? places : undefined;
}

/** Updates `latest` and returns the change, or returns nothing if the whole object must be read after all. */
export function patchBy(changes: Change[], value: object, latest: Snapshot, store: Store): Patch | undefined {
  const { kind, values } = latest;
  const patcher = new Patcher(latest, store);
  // A key is looked up as the step left it, so nothing may have been removed after it was set.
  if (changes.some(({ isRemoval }, at) => isRemoval && at > 0 && !changes[at - 1].isRemoval))
    return undefined;
  if (kind === 'array' && changes.every(({ key }) => Number.isInteger(key))) {
    patcher.array(value as unknown[], changes);
  } else if (kind === 'map' || kind === 'set') {
    const isCut = values.length >= LIMITS.traceItems;
    // NaN is not equal to itself, and a long text is stored cut.
    const isOdd = (key: unknown): boolean =>
      Number.isNaN(key) || (typeof key === 'string' && key.length > LIMITS.traceItems);
    if (changes.some(({ key, isRemoval }) => isOdd(key) || (isRemoval && isCut))) return undefined;
    patcher.keyed(value, changes);
  } else {
    const places = kind === 'object' ? placesIn(value, latest, changes) : undefined;
    if (!places) return undefined;
    patcher.fields(value, changes, places);
    patcher.patch[0] = places.size;
  }
  const { patch } = patcher;
  if (kind !== 'object') patch[0] = sizeOf(value);
  patch[1] = values.length;
  return patch;
}

/** What a built-in has just done to an object, if that is known to be at one key. */
export function changeBy(name: string, changed: unknown, firstArgument: unknown): Change | undefined {
  if (Array.isArray(changed)) {
    if (name === 'shift') return { key: 0, isRemoval: true };
    // What `push` added is found by the new length. What `pop` took may be put back within the step.
    return name === 'push' || name === 'pop' ? { key: name === 'pop' ? changed.length : -1 } : undefined;
  }
  const isKeyed =
    (changed instanceof Map || changed instanceof Set) &&
    (name === 'set' || name === 'add' || name === 'delete');
  return isKeyed ? { key: firstArgument, isRemoval: name === 'delete' } : undefined;
}
