import { isArrayLike, isObject } from '../values/fields.ts';
import type { HeapRecorder } from './heap-recorder.ts';
import type { Probe, Touch } from './script.ts';
import { isAbsent, peek } from './snapshot.ts';
import type { Trace } from './trace.ts';

/** How far a `for…of` has got. */
interface Walk {
  target: unknown;
  index: number;
  /** A second iterator over a map or a set, which meets the same changes as the loop's own. */
  entries?: Iterator<[unknown, unknown]>;
}

/** What one frame holds while it works out a statement. */
export interface Workings {
  probes: Probe[];
  slots: unknown[];
  walks?: Record<number, Walk>;
}

/** A key as the language takes it: a number for an index, and text for a field. */
function normalKey(target: unknown, key: unknown): string | number | undefined {
  const isPlain = (each: unknown): boolean =>
    !isObject(each) && typeof each !== 'function' && typeof each !== 'symbol';
  const isIndexed = typeof target === 'string' || isArrayLike(target);
  if (typeof key === 'number' && isIndexed) return key + 0;
  // Any other key is turned into text by code that may be the program's.
  if (!isPlain(key) && !(Array.isArray(key) && key.every(isPlain))) return undefined;
  const text = String(key);
  return isIndexed && String(Number(text)) === text ? Number(text) : text;
}

/** Turns what probes report into the trace's notes and touches. */
export class TouchRecorder {
  readonly #trace: Trace;
  readonly #heap: HeapRecorder;

  constructor(trace: Trace, heap: HeapRecorder) {
    this.#trace = trace;
    this.#heap = heap;
  }

  report(workings: Workings, id: number, value: unknown): void {
    const { touch, slot, isKept, isMarker, isLooped } = workings.probes[id];
    if (touch?.kind === 'turn') this.#turn(id, workings.walks?.[touch.object]);
    else if (touch) this.#reach(id, touch, workings, value);
    if (slot !== undefined) workings.slots[slot] = value;
    if (isKept) this.note(id, isMarker ? undefined : value);
    if (isLooped) {
      const entries = value instanceof Map || value instanceof Set ? value.entries() : undefined;
      (workings.walks ??= {})[id] = { target: value, index: 0, entries };
    }
  }

  note(id: number, value: unknown): void {
    const { notes } = this.#trace;
    notes.value[notes.probe.length] = this.#heap.store(value);
    notes.probe[notes.probe.length] = id;
  }

  #reach(id: number, { kind, object, key, name }: Touch, { probes, slots }: Workings, value: unknown): void {
    const target = slots[probes[object].slot as number];
    if (!isObject(target) && typeof target !== 'string' && typeof target !== 'function') return;
    const given = key === undefined ? undefined : slots[probes[key].slot as number];
    if (kind === 'call') return this.#add(id, target, given, value);
    const place = name ?? normalKey(target, given);
    if (kind === 'read') return place === undefined ? undefined : this.#add(id, target, place, value);
    const written = place === undefined ? undefined : peek(target as object, place);
    const isKnown = place !== undefined && !isAbsent(written);
    this.#heap.touch(
      target,
      isKnown && !(target instanceof Map || target instanceof Set) ? { key: place } : undefined,
    );
    // A setter leaves nothing to see, and `delete` leaves nothing at all.
    if (isKnown) this.#add(id, target, place, written);
    else if (place !== undefined && !(place in (target as object))) this.#add(id, target, place, undefined);
  }

  #turn(id: number, walk: Walk | undefined): void {
    if (!walk) return;
    const { target, index, entries } = walk;
    if (entries) {
      const { value: entry } = entries.next();
      if (entry) this.#add(id, target, entry[0], entry[1]);
    } else if (typeof target === 'string') {
      const letter = String.fromCodePoint(target.codePointAt(index) ?? 0);
      walk.index += letter.length;
      this.#add(id, target, index, letter);
    } else if (isArrayLike(target)) this.#add(id, target, walk.index++, target[index]);
  }

  #add(id: number, target: unknown, key: unknown, value: unknown): void {
    const { touches } = this.#trace;
    const { store } = this.#heap;
    // With `probe` last: a stack overflow here must not skew the columns.
    const at = touches.probe.length;
    touches.target[at] = store(target);
    touches.key[at] = store(key);
    touches.value[at] = store(value);
    touches.probe[at] = id;
  }
}
