import { isObject } from '../values/fields.ts';
import { ELIDED, opaque } from '../values/opaque.ts';
import { stateAt } from './contents.ts';
import type { Snapshot, Stored, Trace } from './trace.ts';

/** More objects than any picture can show. */
const MOST_REBUILT = 1500;

/** The program's data at one step, rebuilt as ordinary values, nearest first. What is too far is `ELIDED`. */
export class Memory {
  readonly #trace: Trace;
  readonly step: number;
  readonly #budget: number;
  readonly #values = new Map<number, unknown>();
  readonly #details = new WeakMap<object, { id: number; size: number }>();
  readonly #unfilled: [object, Snapshot][] = [];

  /** Each request rebuilds what it names, and at most `budget` objects beyond. */
  constructor(trace: Trace, step: number, budget = MOST_REBUILT) {
    this.#trace = trace;
    this.step = step;
    this.#budget = budget;
  }

  /** The same at every step for the same object of the program's. */
  idOf = (value: object): number => this.#details.get(value)?.id ?? -1;

  /** The size in the program, which may be more than was recorded. */
  fullSizeOf = (value: object): number | undefined => this.#details.get(value)?.size;

  value(stored: Stored): unknown {
    return this.#rebuildAll([stored])[0];
  }

  variables(scope: number): Record<string, unknown> {
    const { keys = [], values = [] } = stateAt(this.#trace, scope, this.step) ?? {};
    const rebuilt = this.#rebuildAll(values);
    return Object.fromEntries(keys.map((name, at) => [name, rebuilt[at]]));
  }

  #rebuildAll(roots: Stored[]): unknown[] {
    const values = roots.map((stored) => this.#rebuild(stored, Infinity));
    const most = this.#values.size + this.#budget;
    for (const [target, snapshot] of this.#unfilled) this.#fill(target, snapshot, most);
    this.#unfilled.length = 0;
    return values;
  }

  #rebuild(stored: Stored, most: number): unknown {
    if (!isObject(stored)) return stored;
    if (this.#values.has(stored.ref)) return this.#values.get(stored.ref);
    const snapshot = this.#values.size < most && stateAt(this.#trace, stored.ref, this.step);
    if (!snapshot) return ELIDED;
    const value = emptyOf(snapshot);
    this.#values.set(stored.ref, value);
    if (isObject(value)) {
      this.#details.set(value, { id: stored.ref, size: snapshot.size });
      this.#unfilled.push([value, snapshot]);
    }
    return value;
  }

  #fill(target: object, { keys, values }: Snapshot, most: number): void {
    const items = values.map((stored) => this.#rebuild(stored, most));
    if (Array.isArray(target)) target.push(...items);
    else if (target instanceof Set) for (const item of items) target.add(item);
    else if (target instanceof Map)
      for (let at = 0; at < items.length; at += 2) target.set(items[at], items[at + 1]);
    else
      keys?.forEach((key, at) => Object.defineProperty(target, key, { value: items[at], enumerable: true }));
  }
}

function emptyOf({ kind, name }: Snapshot): unknown {
  switch (kind) {
    case 'array':
      return [];
    case 'map':
      return new Map();
    case 'set':
      return new Set();
    case 'function':
      return Object.defineProperty(() => {}, 'name', { value: name });
    case 'opaque':
      return opaque(name);
    case 'variables':
    case 'object':
      return name ? Object.create({ constructor: { name } }) : {};
  }
}
