import { LIMITS } from '../limits.ts';
import type { Variables } from '../runtime/frame.ts';
import { UnwatchedMap } from '../values/unwatched-map.ts';
import { patchBetween, patchBy, type Change } from './patch.ts';
import { snapshotOf } from './snapshot.ts';
import { boxed, SHORTEST_BOXED } from './texts.ts';
import type { History, Patch, Snapshot, Stored } from './trace.ts';

/** A whole copy this often bounds the work of reading any version. */
const PATCHES_PER_SNAPSHOT = 256;
const CELLS_PER_VERSION = 6;
const CHARACTERS_PER_CELL = 4;

export interface Tracked {
  value: unknown;
  reference: { ref: number };
  history: History;
  /** Changed in place, so it is never one of the versions. */
  latest?: Snapshot;
  /** What has changed since the last step, or `all` if that is not known. */
  stale?: Change[] | 'all';
}

/** Records how objects change, storing only the differences. */
export class HeapRecorder {
  readonly histories: History[] = [];
  /** Cells stored, to hold against the trace's limit. */
  cells = 0;
  readonly #tracked = new UnwatchedMap<unknown, Tracked>();
  readonly #texts = new UnwatchedMap<string, Stored>();
  readonly #stale: Tracked[] = [];

  /** A history for a frame's variables. */
  newScope(): Tracked {
    return this.#start(undefined);
  }

  /** Notes that an object has changed: anywhere, or only at one key. */
  touch(value: unknown, only?: Change): void {
    const tracked = this.#tracked.get(value);
    if (!tracked) return;
    if (!tracked.stale) this.#stale[this.#stale.length] = tracked;
    const changes = (tracked.stale ??= []);
    if (!only) tracked.stale = 'all';
    else if (changes !== 'all') changes[changes.length] = only;
  }

  readonly store = (value: unknown): Stored => {
    if (typeof value === 'string') return value.length < SHORTEST_BOXED ? value : this.#storeText(value);
    const isPrimitive =
      typeof value === 'object' ? value === null : typeof value !== 'function' && typeof value !== 'symbol';
    if (isPrimitive) return value as Stored;
    let tracked = this.#tracked.get(value);
    if (!tracked) {
      this.#tracked.set(value, (tracked = this.#start(value)));
      this.touch(value);
    }
    return tracked.reference;
  };

  recordVariables(scope: Tracked, variables: Variables, step: number): void {
    const { latest } = scope;
    let count = 0;
    let patch: Patch | undefined;
    for (const name in variables) {
      if (latest?.keys?.[count] !== name) return this.#recordAllVariables(scope, variables, step);
      const stored = this.store(variables[name]);
      if (!Object.is(stored, latest.values[count])) {
        patch ??= [latest.size, latest.size];
        patch[patch.length] = count;
        patch[patch.length] = latest.values[count] = stored;
      }
      count++;
    }
    if (count !== latest?.size) this.#recordAllVariables(scope, variables, step);
    else if (patch) this.#save(scope, latest, patch, step);
  }

  /** Stores every object that was touched or first seen since the last call. */
  flush(step: number): void {
    for (let at = 0; at < this.#stale.length && this.cells <= LIMITS.traceCells; at++) {
      const tracked = this.#stale[at];
      const { value, latest, stale } = tracked;
      if (!stale) continue;
      const quick =
        latest && stale !== 'all' ? patchBy(stale, value as object, latest, this.store) : undefined;
      const next = quick && latest ? latest : snapshotOf(value, this.store);
      const patch = quick ?? (latest && patchBetween(latest, next));
      tracked.stale = undefined;
      if (patch?.length === 2 && patch[0] === latest?.size) continue;
      if (patch) [next.size, next.keys] = [patch[0] as number, latest?.keys];
      this.#save(tracked, next, patch, step);
    }
    this.#stale.length = 0;
  }

  #start(value: unknown): Tracked {
    const history: History = { from: [], versions: [] };
    const ref = this.histories.length;
    this.histories[ref] = history;
    return { value, reference: { ref }, history, latest: undefined, stale: undefined };
  }

  #storeText(whole: string): Stored {
    const text = whole.length > LIMITS.traceItems ? `${whole.slice(0, LIMITS.traceItems)}…` : whole;
    let stored = this.#texts.get(text);
    if (!stored) {
      this.#texts.set(text, (stored = boxed(text)));
      this.cells += text.length / CHARACTERS_PER_CELL;
    }
    return stored;
  }

  #recordAllVariables(scope: Tracked, variables: Variables, step: number): void {
    const keys: string[] = [];
    const values: Stored[] = [];
    for (const name in variables) {
      values[keys.length] = this.store(variables[name]);
      keys[keys.length] = name;
    }
    this.#save(scope, { kind: 'variables', name: '', keys, values, size: keys.length }, undefined, step);
  }

  #save(tracked: Tracked, next: Snapshot, patch: Patch | undefined, step: number): void {
    const { from, versions } = tracked.history;
    const isWorthIt =
      patch &&
      patch.length <= next.values.length + CELLS_PER_VERSION &&
      from.length % PATCHES_PER_SNAPSHOT !== 0;
    versions[from.length] = isWorthIt ? patch : { ...next, values: [...next.values] };
    from[from.length] = step;
    this.cells += CELLS_PER_VERSION + (isWorthIt ? patch : next.values).length;
    tracked.latest = next;
  }
}
