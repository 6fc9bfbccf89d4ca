import { isArrayLike, isObject } from './fields.ts';
import { UnwatchedMap } from './unwatched-map.ts';

const TOLERANCE = 1e-9;

/**
 * Whether two values hold the same data. Classes, functions and key order do not
 * count, 0 equals -0, and fractions may differ by rounding error.
 */
export function sameData(first: unknown, second: unknown): boolean {
  const pending: [unknown, unknown][] = [[first, second]];
  const compared = new UnwatchedMap<object, object[]>();
  for (const [a, b] of pending) {
    if (!isObject(a) || !isObject(b)) {
      if (!samePrimitive(a, b)) return false;
      continue;
    }
    const partners = compared.get(a);
    if (partners?.includes(b)) continue;
    if (partners) partners.push(b);
    else compared.set(a, [b]);
    if (!pairParts(a, b, pending)) return false;
  }
  return true;
}

function samePrimitive(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b) || (typeof a === 'function' && typeof b === 'function')) return true;
  if (typeof a !== 'number' || typeof b !== 'number' || !Number.isFinite(a - b)) return false;
  if (Number.isInteger(a) && Number.isInteger(b)) return false;
  return Math.abs(a - b) <= TOLERANCE * Math.max(1, Math.abs(a), Math.abs(b));
}

function pairParts(a: object, b: object, pending: [unknown, unknown][]): boolean {
  if (isArrayLike(a) || isArrayLike(b)) {
    if (!isArrayLike(a) || !isArrayLike(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) {
      if (a[index] !== b[index]) pending[pending.length] = [a[index], b[index]];
    }
    return true;
  }
  if (a instanceof Map !== b instanceof Map || a instanceof Set !== b instanceof Set) return false;
  const [left, right] = [entriesOf(a), entriesOf(b)];
  if (left.size !== right.size) return false;
  for (const [key, value] of left) {
    const match = isObject(key) ? [...right.keys()].find((other) => sameData(key, other)) : key;
    if (!right.has(match)) return false;
    pending[pending.length] = [value, right.get(match)];
    right.delete(match);
  }
  return true;
}

function entriesOf(value: object): Map<unknown, unknown> {
  return new UnwatchedMap(
    value instanceof Map || value instanceof Set ? value.entries() : Object.entries(value),
  );
}
