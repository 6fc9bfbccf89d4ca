import { LIMITS } from '../limits.ts';
import { classNameOf, fieldsOf, isArrayLike, isObject, sizeOf } from '../values/fields.ts';
import type { Snapshot, Stored } from './trace.ts';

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
  if (typeof value === 'function') {
    const name = String(value.name);
    const isClass = Function.prototype.toString.call(value).startsWith('class');
    const statics = isClass ? fieldsOf(value) : [];
    return statics.length > 0
      ? recordOf(`class ${name}`, statics, store)
      : { kind: 'function', name, values: [], size: 0 };
  }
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
  return recordOf(name, fields, store);
}

function recordOf(name: string, fields: [string, unknown][], store: Store): Snapshot {
  const kept = fields.slice(0, LIMITS.traceItems);
  const keys = kept.map(([key]) => key);
  return { kind: 'object', name, keys, values: kept.map(([, item]) => store(item)), size: fields.length };
}
