import { isObject } from './fields.ts';
import { UnwatchedMap } from './unwatched-map.ts';

/** An array this long is walked by its keys: it may be nearly all holes. */
const SPARSE_LENGTH = 1e6;
const { forEach: eachEntry, set: setEntry } = Map.prototype;
const { keys } = Object;
const { forEach: eachMember } = Set.prototype;

/**
 * A deep copy that keeps sharing, cycles and holes, for trusted values. With
 * `data only` it runs no getter and drops classes and functions, so it can run no code later.
 */
export function copyOf<T>(original: T, keep: 'classes' | 'data only' = 'classes'): T {
  if (!isObject(original) && typeof original !== 'function') return original;
  const copies = new UnwatchedMap<object, object>();
  const copy = <V>(value: V): V => {
    if (typeof value === 'function' && keep === 'data only') return inert as V;
    if (!isObject(value)) return value;
    let made = copies.get(value);
    if (!made) copies.set(value, (made = emptyLike(value, keep === 'classes')));
    return made as V;
  };
  const result = copy(original);
  // The map grows as it is walked, so long chains need no recursion.
  for (const [from, to] of copies) {
    if (to instanceof Map) eachEntry.call(from, (value, key) => setEntry.call(to, copy(key), copy(value)));
    else if (to instanceof Set) eachMember.call(from, (value) => to.add(copy(value)));
    else if (Array.isArray(to) && to.length < SPARSE_LENGTH)
      copyItems(from as unknown[], to, copy, keep === 'classes');
    else if (!ArrayBuffer.isView(to)) {
      for (const key of keys(from)) {
        const property = Object.getOwnPropertyDescriptor(from, key);
        if (!property) continue;
        const value = copy(property.value);
        // Assignment is far faster, but an inherited name could be a setter.
        if (!(key in to)) (to as Record<string, unknown>)[key] = value;
        else Object.defineProperty(to, key, { value, enumerable: true, writable: true, configurable: true });
      }
    }
  }
  return result;
}

function copyItems(
  from: unknown[],
  to: unknown[],
  copy: (value: unknown) => unknown,
  isTrusted: boolean,
): void {
  for (let index = 0; index < to.length; index++) {
    const item = isTrusted ? from[index] : Object.getOwnPropertyDescriptor(from, index)?.value;
    if (item !== undefined || Object.hasOwn(from, index))
      to[index] = typeof item === 'number' ? item : copy(item);
  }
}

function inert(): void {}

function emptyLike(value: object, keepsClass: boolean): object {
  if (Array.isArray(value)) return new Array(value.length);
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  if (keepsClass && value instanceof Date) return new Date(value);
  if (ArrayBuffer.isView(value)) return structuredClone(value);
  return keepsClass ? Object.create(Object.getPrototypeOf(value)) : {};
}
