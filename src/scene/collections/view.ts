import type { Shape, Sheet, Tone } from '../../drawing/shapes.ts';
import {
  contentsOf,
  entriesIn,
  hasChanged,
  identity,
  isIndex,
  isSameStored,
  keyFor,
  refOf,
} from '../../engine/trace/contents.ts';
import type { Access } from '../../engine/trace/replay.ts';
import type { Stored, Trace } from '../../engine/trace/trace.ts';
import { isObject } from '../../engine/values/fields.ts';
import { preview } from '../../engine/values/preview.ts';
import type { Spot } from '../../stepping/stop.ts';
import type { Labels } from '../labels.ts';
import type { KeyPointer, Pointers } from '../pointers.ts';
import { isKeyedMethod, type Touches } from '../touches.ts';
import type { Survey } from './survey.ts';

/** A collection or a text that is in view. */
export interface Subject {
  value: Stored;
  /** Every name that it goes by, the outermost first. */
  names: string[];
  /** The object whose field holds it. */
  owner?: Stored;
}

/** One moment of a run, with all that is needed to draw a collection then. */
export interface View {
  trace: Trace;
  touches: Touches;
  survey: Survey;
  labels: Labels;
  pointers: Pointers;
  step: number;
  previous: number;
  accesses: Access[];
  width: number;
  subjects: Subject[];
  /** The variables of the frame that hold each object. */
  holders: Map<number, string[]>;
  /** Where each row or record was first drawn, so that a second place can say that it is the same one. */
  drawnAt: Map<number, string>;
  /** Whether the collection being drawn shows its text in quotes. */
  isQuoted?: boolean;
}

export interface Sketch {
  shapes: Shape[];
  spots: Map<string, Spot>;
}

export function spell({ labels, step, isQuoted }: View, stored: Stored, room = 16): string {
  if (isObject(stored)) return labels.ofStored(stored, step, room + 4);
  if (isQuoted && typeof stored === 'string') return preview(stored, room + 2);
  return labels.ofStored(stored, step, room);
}

export function sheetOf(view: View, marks: Sheet['marks'] = new Map(), pointers: KeyPointer[] = []): Sheet {
  return {
    width: view.width,
    idOf: (value) => refOf(value as Stored),
    spell: (value, room) => spell(view, value as Stored, room),
    marks,
    pointers: pointers.map(({ name, key }) => ({ name, target: key })),
  };
}

/** The tone of each entry that the stop reached or changed, by the `identity` of its key. */
export function marksOn({ trace, accesses, step, previous }: View, target: Stored): Map<string, Tone> {
  const marks = new Map<string, Tone>();
  const own = accesses.filter((access) => isSameStored(access.target, target));
  const isChanged = isObject(target) && hasChanged(trace, target.ref, previous, step);
  if (own.length === 0 && !isChanged) return marks;
  const now = contentsOf(trace, target, step);
  const before = isChanged ? contentsOf(trace, target, previous) : undefined;
  // Once items have slid along, an index that was read no longer tells which item was.
  const hasSlid =
    now?.kind === 'array' &&
    own.some(({ method }) => method === 'shift' || method === 'unshift' || method === 'splice');
  const isNew = isChanged && !before;
  for (const { kind, method, key: given } of own) {
    if (kind === 'call' && (!isKeyedMethod(method) || now?.kind === 'object')) continue;
    const size = (before ?? now)?.size ?? String(target).length;
    const key = method === 'at' && isIndex(given) && given < 0 ? size + given : given;
    const name = identity(now ? keyFor(now, key) : key);
    // A write may leave the value as it was, so only the comparison below tells what changed.
    if (isNew && (kind === 'write' || (method === 'set' && now?.kind === 'map'))) marks.set(name, 'changed');
    else if (!marks.has(name) && !hasSlid) marks.set(name, 'look');
  }
  if (!now || !before) return marks;
  const old = new Map(entriesIn(before).map(([key, value]) => [isObject(key) ? identity(key) : key, value]));
  for (const [key, value] of entriesIn(now)) {
    const name = isObject(key) ? identity(key) : key;
    if (!old.has(name) || !isSameStored(old.get(name), value)) marks.set(identity(key), 'changed');
  }
  return marks;
}

/** The name by which the code nearest to hand knows it. */
export const nameOf = ({ names }: Subject): string => names[names.length - 1];

/** How code would spell one entry of a collection. */
export function spotIn(view: View, holder: Stored, name: string, key: Stored): Spot {
  const first = view.trace.objects[refOf(holder)].versions[0];
  const kind = Array.isArray(first) ? 'array' : first.kind;
  const text = isObject(key) ? spell(view, key) : preview(key, 20);
  const isField = typeof key === 'string' && /^#?[a-z_$][\w$]*$/i.test(key);
  const path =
    kind === 'map' ? `.get(${text})` : kind === 'set' ? `.has(${text})` : isField ? `.${key}` : `[${text}]`;
  return { object: refOf(holder), key, name: name + path };
}

/** Where a window of `room` lines starts, so that it shows the line in focus and moves by whole pages. */
export function windowStart(count: number, room: number, focus: number): number {
  const page = Math.max(1, Math.floor(room / 2));
  const start = Math.floor(Math.max(focus, 0) / page) * page - Math.floor((room - page) / 2);
  return Math.max(0, Math.min(start, count - room));
}

/** The place among `keys` that matters most: one written, one read, or the last to be reached. */
export function focusAmong(view: View, id: number, keys: Stored[], marks: Map<string, Tone>): number {
  const names = keys.map(identity);
  const places = [
    names.findLastIndex((name) => marks.get(name) === 'changed'),
    names.findIndex((name) => marks.has(name)),
    names.indexOf(identity(view.touches.lastKey(id, view.step))),
  ];
  return places.find((place) => place >= 0) ?? 0;
}
