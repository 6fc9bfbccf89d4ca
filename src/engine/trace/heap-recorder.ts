import { LIMITS } from '../limits.ts';
import { classNameOf, fieldsOf, isArrayLike, isObject, sizeOf } from '../values/fields.ts';
import type { History, Patch, Snapshot, Stored } from './trace.ts';

/** A whole copy this often bounds the work of reading any version. */
const PATCHES_PER_SNAPSHOT = 256;
const CELLS_PER_VERSION = 6;

interface Tracked {
  reference: { ref: number };
  history: History;
  latest?: Snapshot;
}

/** Records how objects change, storing only the differences. */
export class HeapRecorder {
  readonly histories: History[] = [];
  /** Cells stored or compared in bulk, to hold against the trace's limit. */
  cells = 0;
  readonly #tracked = new Map<unknown, Tracked>();
  readonly #stale = new Set<unknown>();

  idOf(value: unknown): number {
    return this.#track(value).reference.ref;
  }

  touch(value: unknown): void {
    if (this.#tracked.has(value)) this.#stale.add(value);
  }

  /** Stores a frame's variables as though they were the fields of `owner`. */
  recordVariables(owner: object, variables: Record<string, unknown>, step: number): void {
    const tracked = this.#track(owner);
    const keys = Object.keys(variables);
    const values = keys.map((key) => this.#store(variables[key]));
    this.#save(tracked, { kind: 'object', name: '', keys, values, size: keys.length }, step);
  }

  /** Stores every object that was touched or first seen since the last call. */
  flush(step: number): void {
    if (this.#stale.size === 0) return;
    for (const value of this.#stale) {
      if (this.cells > LIMITS.traceCells) break;
      this.#save(this.#track(value), this.#snapshot(value), step);
    }
    this.#stale.clear();
  }

  #track(value: unknown): Tracked {
    let tracked = this.#tracked.get(value);
    if (!tracked) {
      const history: History = { from: [], versions: [] };
      tracked = { reference: { ref: this.histories.push(history) - 1 }, history };
      this.#tracked.set(value, tracked);
    }
    return tracked;
  }

  #store(value: unknown): Stored {
    if (!isObject(value) && typeof value !== 'function' && typeof value !== 'symbol') {
      const isLong = typeof value === 'string' && value.length > LIMITS.traceItems;
      return isLong ? `${value.slice(0, LIMITS.traceItems)}…` : (value as Stored);
    }
    const tracked = this.#track(value);
    if (!tracked.latest) this.#stale.add(value);
    return tracked.reference;
  }

  #snapshot(value: unknown): Snapshot {
    if (typeof value === 'function')
      return { kind: 'function', name: String(value.name), values: [], size: 0 };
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
        values[index] = typeof item === 'number' ? item : this.#store(item);
      }
      return { kind: 'array', name, values, size };
    }
    if (value instanceof Map || value instanceof Set) {
      const isMap = value instanceof Map;
      for (const [key, item] of value.entries()) {
        if (values.length >= LIMITS.traceItems) break;
        if (isMap) values[values.length] = this.#store(key);
        values[values.length] = this.#store(item);
      }
      return { kind: isMap ? 'map' : 'set', name, values, size };
    }
    const fields = fieldsOf(value).slice(0, LIMITS.traceItems);
    const keys = fields.map(([key]) => key);
    return { kind: 'object', name, keys, values: fields.map(([, item]) => this.#store(item)), size };
  }

  #save(tracked: Tracked, next: Snapshot, step: number): void {
    const { latest, history } = tracked;
    const patch = latest && patchBetween(latest, next);
    if (latest && patch?.length === 2 && latest.size === next.size) return;
    const isWorthIt =
      patch && patch.length < next.values.length && history.from.length % PATCHES_PER_SNAPSHOT !== 0;
    if (patch) next.keys = latest.keys;
    history.from.push(step);
    history.versions.push(isWorthIt ? patch : next);
    this.cells += CELLS_PER_VERSION + (isWorthIt ? patch : next.values).length;
    tracked.latest = next;
  }
}

function patchBetween(old: Snapshot, next: Snapshot): Patch | undefined {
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
