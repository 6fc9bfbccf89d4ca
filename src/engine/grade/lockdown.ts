/** The language itself, less what makes uncounted code or defers work. */
const KEPT_GLOBALS = new Set(
  `globalThis undefined NaN Infinity console process Object Array Map Set WeakMap WeakSet String Number Boolean Symbol BigInt
  Math JSON Reflect RegExp Date Promise Iterator Error TypeError RangeError SyntaxError ReferenceError EvalError URIError
  AggregateError ArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array
  Uint32Array Float32Array Float64Array BigInt64Array BigUint64Array isNaN isFinite parseInt parseFloat
  structuredClone encodeURIComponent decodeURIComponent`.split(/\s+/),
);
const REMOVED_GLOBALS =
  `eval Function Proxy WebAssembly Worker importScripts postMessage close setTimeout setInterval setImmediate
  queueMicrotask addEventListener dispatchEvent reportError`.split(/\s+/);

/**
 * Makes the worker safe for a checker to share with code that wants to pass:
 * nothing built in can be replaced, and no new code can be made from text.
 */
export function lockDown(): void {
  const functionKinds = [function () {}, function* () {}, async function () {}, async function* () {}];
  for (const kind of functionKinds) {
    Object.defineProperty(Object.getPrototypeOf(kind), 'constructor', { value: undefined });
  }
  for (const name of REMOVED_GLOBALS) {
    for (let owner = globalThis; owner; owner = Object.getPrototypeOf(owner))
      Reflect.deleteProperty(owner, name);
  }
  for (const name of Object.getOwnPropertyNames(Object.prototype)) allowShadowing(Object.prototype, name);
  for (const { prototype } of [Error, TypeError, RangeError]) {
    for (const name of ['name', 'message']) allowShadowing(prototype, name);
  }
  const iterators = [
    [].values(),
    ...[new Map(), new Set()].flatMap((each) => [each.keys(), each.values(), each.entries()]),
    ''[Symbol.iterator](),
    ''.matchAll(/ /g),
  ];
  const roots: unknown[] = [...functionKinds, ...iterators];
  for (const name of KEPT_GLOBALS) {
    const value: unknown = Reflect.get(globalThis, name);
    Reflect.defineProperty(globalThis, name, { value, writable: false, configurable: false });
    if (name !== 'globalThis') roots.push(value);
  }
  freezeAll(roots);
}

/** Otherwise `counts['constructor'] = 1` would fail on any plain object. */
function allowShadowing(prototype: object, name: string): void {
  const property = Object.getOwnPropertyDescriptor(prototype, name);
  if (!property || !('value' in property)) return;
  Object.defineProperty(prototype, name, {
    get: () => property.value,
    set(this: object, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
  });
}

/** Freezes values with everything they hold or inherit. */
export function freezeAll(roots: unknown[]): void {
  const seen = new Set(roots);
  for (const value of seen) {
    if (Object(value) !== value || ArrayBuffer.isView(value)) continue;
    const owner = Object.freeze(value) as object;
    seen.add(Object.getPrototypeOf(owner));
    for (const key of Reflect.ownKeys(owner)) {
      const { value: held, get, set } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
      seen.add(held).add(get).add(set);
      if (owner === Object.prototype && key !== '__proto__') seen.add(Reflect.get(owner, key));
    }
  }
}
