import { isObject } from '../values/fields.ts';
import type { Probe, Statement, Touch } from './script.ts';
import {
  NEW_FIELD,
  REMOVAL,
  STEP_KINDS,
  type History,
  type Snapshot,
  type StepKind,
  type Stored,
  type Trace,
} from './trace.ts';

/** How many of the ascending `numbers` are at most `limit`. */
export function countUpTo(numbers: ArrayLike<number>, limit: number): number {
  let count = 0;
  for (let end = numbers.length; count < end;) {
    const middle = (count + end) >>> 1;
    if (numbers[middle] <= limit) count = middle + 1;
    else end = middle;
  }
  return count;
}

export const kindAt = ({ steps }: Trace, step: number): StepKind => STEP_KINDS[steps.kind[step]];

export const fileAt = ({ steps, calls }: Trace, step: number): string => calls[steps.call[step]].file;

export function statementAt(trace: Trace, step: number): Statement {
  return trace.scripts[fileAt(trace, step)].statements[trace.steps.statement[step]];
}

/** The calls that are under way, the innermost last. */
export function stackAt({ steps, calls }: Trace, step: number): number[] {
  const stack: number[] = [];
  for (let id = steps.call[step]; id >= 0; id = calls[id].caller) stack.push(id);
  return stack.reverse();
}

/** One reach into an object or a text. */
export interface Access extends Pick<Touch, 'kind' | 'indexer'> {
  /** The built-in or the program's own method, for a `call`. */
  method?: string;
  target: Stored;
  /** The index, key or field. For a call its first argument; for a turn the index, or the key in a map or set. */
  key: Stored;
  /** What was read, written or returned. */
  value: Stored;
  /** How the code spells the target and the key. */
  targetText: string;
  keyText?: string;
  probe: Probe;
}

/** In the order in which they happened. */
export function accessesAt(trace: Trace, step: number): Access[] {
  const { steps, touches } = trace;
  const { probes } = trace.scripts[fileAt(trace, step)];
  const accesses: Access[] = [];
  for (let at = steps.touched[step - 1] ?? 0; at < steps.touched[step]; at++) {
    const probe = probes[touches.probe[at]];
    const { kind, indexer, name, object, key } = probe.touch as Touch;
    accesses.push({
      kind,
      indexer,
      method: kind === 'call' ? name : undefined,
      target: touches.target[at],
      key: touches.key[at],
      value: touches.value[at],
      targetText: probes[object].text,
      keyText: key === undefined ? undefined : probes[key].text,
      probe,
    });
  }
  return accesses;
}

function applyPatch(snapshot: Snapshot, patch: Stored[]): void {
  for (let at = 2; at < patch.length; at += 2) {
    const [place, value] = [patch[at] as number, patch[at + 1]];
    if (place >= 0) snapshot.values[place] = value;
    else if (place === NEW_FIELD) snapshot.keys = [...(snapshot.keys ?? []), value as string];
    else snapshot.values.splice(REMOVAL - place, value as number);
  }
  snapshot.size = patch[0] as number;
  snapshot.values.length = patch[1] as number;
}

const copyOf = (snapshot: Snapshot): Snapshot => ({ ...snapshot, values: snapshot.values.slice() });

/** An object as it was after a step, if it had been seen by then. */
export function snapshotAt({ from, versions }: History, step: number): Snapshot | undefined {
  const after = countUpTo(from, step);
  let base = after - 1;
  while (Array.isArray(versions[base])) base--;
  if (base < 0) return undefined;
  const snapshot = copyOf(versions[base] as Snapshot);
  for (let at = base + 1; at < after; at++) applyPatch(snapshot, versions[at] as Stored[]);
  return snapshot;
}

/** Visits an object's versions in order. The snapshot is reused, so it must be read at once. */
export function eachVersion(
  { from, versions }: History,
  visit: (version: Snapshot, step: number) => void,
): void {
  let snapshot: Snapshot | undefined;
  versions.forEach((version, at) => {
    if (!Array.isArray(version)) snapshot = copyOf(version);
    else applyPatch(snapshot as Snapshot, version);
    visit(snapshot as Snapshot, from[at]);
  });
}

export const isSameStored = (a: Stored, b: Stored): boolean =>
  isObject(a) && isObject(b) ? a.ref === b.ref : Object.is(a, b);

function placeOf({ kind, keys, values }: Snapshot, key: Stored): number {
  if (keys) return keys.indexOf(String(key));
  if (kind === 'array') return typeof key === 'number' ? key : -1;
  const stride = kind === 'map' ? 2 : 1;
  let at = 0;
  while (at < values.length && !isSameStored(values[at], key)) at += stride;
  return at + stride - 1;
}

/** What a version holds at an index, a field or a key, if that is among what was recorded. */
export function valueUnder(version: Snapshot, key: Stored): { value: Stored } | undefined {
  const at = placeOf(version, key);
  return at >= 0 && at < version.values.length ? { value: version.values[at] } : undefined;
}
