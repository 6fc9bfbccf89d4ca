import { LIMITS } from '../limits.ts';
import { classNameOf, fieldsOf, isArrayLike, isObject, sizeOf } from '../values/fields.ts';
import type { Patch, Snapshot, Stored } from './trace.ts';

export type Store = (value: unknown) => Stored;

const ABSENT = Symbol('absent');
export const isAbsent = (value: unknown): boolean => value === ABSENT;

/** What an object holds under a key, without running a getter. */
export function peek(target: object, key: PropertyKey): unknown {
  if (typeof key === 'number' && isArrayLike(target)) return key in target ? target[key] : ABSENT;
  const property = Object.getOwnPropertyDescriptor(target, key);
  if (property) return 'value' in property ? property.value : ABSENT;
  const isPrivate = typeof key === 'string' && key.startsWith('#');
  const field = isPrivate ? fieldsOf(target).find(([name]) => name === key) : undefined;
  return field ? field[1] : ABSENT;
}

export function snapshotOf(value: unknown, store: Store): Snapshot {
  if (typeof value === 'function') return { kind: 'function', name: String(value.name), values: [], size: 0 };
  if (!isObject(value) || value instanceof Date || value instanceof RegExp || value instanceof Error) {
    return { kind: 'opaque', name: String(value), values: [], size: 0 };
  }
  const name = classNameOf(value);
  const size = sizeOf(value);
  const values: Stored[] = [];
  if (isArrayLike(value)) {
    const length = Math.min(size, LIMITS.traceItems);
    for (let index = 0; index < length; index++) {
      const item = value[index];
      values[index] = typeof item === 'number' ? item : store(item);
    }
    return { kind: 'array', name, values, size };
  }
  if (value instanceof Map || value instanceof Set) {
    const isMap = value instanceof Map;
    for (const [key, item] of value.entries()) {
      if (values.length >= LIMITS.traceItems) break;
      if (isMap) values[values.length] = store(key);
      values[values.length] = store(item);
    }
    return { kind: isMap ? 'map' : 'set', name, values, size };
  }
  const fields = fieldsOf(value);
  // An iterator or a promise has nothing to show, though it is not empty.
  const tag =
    fields.length === 0 ? Object.prototype.toString.call(value).slice('[object '.length, -1) : 'Object';
  if (tag !== 'Object' && !name.includes(tag)) return { kind: 'opaque', name: tag, values: [], size: 0 };
  if (/^(Weak(Map|Set|Ref)|Promise)$/.test(tag)) return { kind: 'opaque', name: tag, values: [], size: 0 };
  const kept = fields.slice(0, LIMITS.traceItems);
  const keys = kept.map(([key]) => key);
  return { kind: 'object', name, keys, values: kept.map(([, item]) => store(item)), size: fields.length };
}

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

const { get: mapGet } = Map.prototype;

/**
 * Brings `latest` up to date where only these keys were set, without reading the rest, and returns the
 * change. It returns nothing if the whole object must be read after all.
 */
export function patchAt(value: object, keys: unknown[], latest: Snapshot, store: Store): Patch | undefined {
  const { kind, values } = latest;
  const patch: Patch = [0, 0];
  const put = (index: number, item: Stored): void => {
    if (index < values.length && Object.is(values[index], item)) return;
    values[index] = patch[patch.length + 1] = item;
    patch[patch.length - 2] = index;
  };
  if (kind === 'array') {
    if (keys.some((key) => !Number.isInteger(key))) return undefined;
    const items = value as unknown[];
    const length = Math.min(sizeOf(items), LIMITS.traceItems);
    if (length < values.length) values.length = length;
    for (const key of keys as number[]) if (key >= 0 && key < values.length) put(key, store(items[key]));
    while (values.length < length) put(values.length, store(items[values.length]));
  } else if (kind === 'object') {
    const places = keys.map((key) => latest.keys?.indexOf(key as string) ?? -1);
    const items = keys.map((key) => peek(value, key as string));
    if (places.includes(-1) || items.includes(ABSENT)) return undefined;
    places.forEach((place, at) => put(place, store(items[at])));
  } else if (kind === 'map' || kind === 'set') {
    const stride = kind === 'map' ? 2 : 1;
    // These two are keys unlike any other: NaN equals itself, and long texts are stored cut.
    if (keys.some((key) => Number.isNaN(key) || sizeOf(typeof key === 'string' && key) > LIMITS.traceItems))
      return undefined;
    for (const key of keys) {
      const stored = store(key === 0 ? 0 : key);
      let place = 0;
      while (place < values.length && values[place] !== stored) place += stride;
      if (place >= LIMITS.traceItems) continue;
      put(place, stored);
      if (kind === 'map') put(place + 1, store(mapGet.call(value, key)));
    }
  }
  patch[0] = kind === 'object' ? latest.size : sizeOf(value);
  patch[1] = values.length;
  return patch;
}
