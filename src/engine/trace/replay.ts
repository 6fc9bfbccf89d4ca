import { isObject } from '../values/fields.ts';
import {
  STEP_KINDS,
  type Call,
  type History,
  type Snapshot,
  type StepKind,
  type Stored,
  type Trace,
} from './trace.ts';

/** More objects than any picture can show; the rest are left empty. */
const MAX_REBUILT = 3000;

export interface Step {
  kind: StepKind;
  line: number;
  /** The innermost call is last. */
  stack: Call[];
  printed: number;
}

export function stepAt({ steps, calls }: Trace, index: number): Step {
  const stack: Call[] = [];
  for (let id = steps.call[index]; id >= 0; id = calls[id].caller) stack.push(calls[id]);
  return {
    kind: STEP_KINDS[steps.kind[index]],
    line: steps.line[index],
    stack: stack.reverse(),
    printed: steps.printed[index],
  };
}

/** The next step that is `levels` or more calls shallower: 0 for over, 1 for out. */
export function stepPast({ steps, calls }: Trace, index: number, levels: 0 | 1): number {
  const depth = calls[steps.call[index]].depth - levels;
  let next = index + 1;
  while (next < steps.kind.length - 1 && calls[steps.call[next]].depth > depth) next++;
  return Math.min(next, steps.kind.length - 1);
}

function snapshotAt({ from, versions }: History, step: number): Snapshot | undefined {
  let after = 0;
  for (let end = from.length; after < end;) {
    const middle = (after + end) >>> 1;
    if (from[middle] <= step) after = middle + 1;
    else end = middle;
  }
  let base = after - 1;
  while (Array.isArray(versions[base])) base--;
  if (base < 0) return undefined;
  const snapshot = { ...(versions[base] as Snapshot) };
  snapshot.values = [...snapshot.values];
  for (const [size, length, ...changes] of versions.slice(base + 1, after) as Stored[][]) {
    snapshot.size = size as number;
    snapshot.values.length = length as number;
    for (let at = 0; at < changes.length; at += 2) snapshot.values[changes[at] as number] = changes[at + 1];
  }
  return snapshot;
}

/** The program's data at one step, rebuilt as ordinary values. */
export class Memory {
  readonly #trace: Trace;
  readonly #step: number;
  readonly #values = new Map<number, unknown>();
  readonly #details = new WeakMap<object, { id: number; size: number }>();
  readonly #unfilled: [object, Snapshot][] = [];

  constructor(trace: Trace, step: number) {
    this.#trace = trace;
    this.#step = step;
  }

  /** The same at every step for the same object of the program's. */
  idOf = (value: object): number => this.#details.get(value)?.id ?? -1;

  /** The size in the program, which may be more than was recorded. */
  fullSizeOf = (value: object): number | undefined => this.#details.get(value)?.size;

  variables(scope: number): Record<string, unknown> {
    const variables = this.#rebuild({ ref: scope });
    for (const [target, snapshot] of this.#unfilled) this.#fill(target, snapshot);
    this.#unfilled.length = 0;
    return isObject(variables) ? { ...variables } : {};
  }

  #rebuild(stored: Stored): unknown {
    if (!isObject(stored)) return stored;
    if (this.#values.has(stored.ref)) return this.#values.get(stored.ref);
    const snapshot = snapshotAt(this.#trace.objects[stored.ref], this.#step);
    const value = snapshot && emptyOf(snapshot);
    this.#values.set(stored.ref, value);
    if (snapshot && isObject(value)) {
      this.#details.set(value, { id: stored.ref, size: snapshot.size });
      if (this.#values.size < MAX_REBUILT || snapshot.name === '') this.#unfilled.push([value, snapshot]);
    }
    return value;
  }

  #fill(target: object, { keys, values }: Snapshot): void {
    const items = values.map((stored) =>
      this.#values.size > 2 * MAX_REBUILT && isObject(stored)
        ? (this.#values.get(stored.ref) ?? '…')
        : this.#rebuild(stored),
    );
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
      return name;
    case 'object':
      return name ? Object.create({ constructor: { name } }) : {};
  }
}
