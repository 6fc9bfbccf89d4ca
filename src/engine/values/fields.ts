type Readers = Record<string, (owner: object) => unknown>;

// Taken before built-ins are watched, so that reading a value costs no steps.
const { keys, getPrototypeOf, getOwnPropertyDescriptor } = Object;
const privateReaders = new WeakMap<object, Readers>();
const typedLength = getOwnPropertyDescriptor(getPrototypeOf(Int8Array.prototype), 'length')?.get;
const mapSize = getOwnPropertyDescriptor(Map.prototype, 'size')?.get;
const setSize = getOwnPropertyDescriptor(Set.prototype, 'size')?.get;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isArrayLike(value: unknown): value is ArrayLike<unknown> & Iterable<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
}

/** Items, characters or own properties. It runs none of the program's getters. */
export function sizeOf(value: unknown): number {
  if (typeof value === 'string' || Array.isArray(value)) return value.length;
  if (!isObject(value)) return 0;
  try {
    if (value instanceof Map) return mapSize?.call(value);
    if (value instanceof Set) return setSize?.call(value);
    if (isArrayLike(value)) return typedLength?.call(value);
  } catch {
    // It only borrowed the prototype, so it is a plain object.
  }
  return keys(value).length;
}

const DIGITS_IN_A_NUMBER = 16;

/** With each number as one. Otherwise a key such as `[row, column]` as text would make a loop look like n log n. */
export function lengthInWords(text: unknown): number {
  if (typeof text !== 'string') return 1;
  let words = 0;
  for (let at = 0, digits = 0; at < text.length; at++) {
    digits = text[at] >= '0' && text[at] <= '9' ? digits + 1 : 0;
    if (digits % DIGITS_IN_A_NUMBER === 1 || digits === 0) words++;
  }
  return words;
}

const WORD = 2n ** 64n;
const { toString: bigIntText } = BigInt.prototype;

/** The 64-bit words of a BigInt that does not fit in one. */
export function longWordsOf(value: bigint): number {
  return value < WORD && value > -WORD ? 0 : bigIntText.call(value, 16).length / 16;
}

export function registerPrivateFields(owner: { prototype: object }, readers: Readers): void {
  privateReaders.set(owner.prototype, readers);
}

/** Visits an object's data, private fields included, without running its getters. Returns how many there were. */
export function eachField(value: object, visit: (field: unknown, name: string) => void): number {
  let count = 0;
  for (
    let level = getPrototypeOf(value);
    level && level !== Object.prototype;
    level = getPrototypeOf(level)
  ) {
    const readers = privateReaders.get(level);
    for (const name in readers) {
      visit(readers[name](value), name);
      count++;
    }
  }
  for (const name of keys(value)) {
    const property = getOwnPropertyDescriptor(value, name);
    if (!property || !('value' in property)) continue;
    visit(property.value, name);
    count++;
  }
  return count;
}

export function fieldsOf(value: object): [string, unknown][] {
  const fields: [string, unknown][] = [];
  eachField(value, (field, name) => (fields[fields.length] = [name, field]));
  return fields;
}

export function fieldOf(value: unknown, name: string): unknown {
  return isObject(value) ? fieldsOf(value).find(([field]) => field === name)?.[1] : undefined;
}

/** The name of an object's class, or '' for a plain object. */
export function classNameOf(value: object): string {
  const prototype = getPrototypeOf(value);
  const name: unknown = prototype && getOwnPropertyDescriptor(prototype, 'constructor')?.value?.name;
  return typeof name === 'string' && name !== 'Object' ? name : '';
}
