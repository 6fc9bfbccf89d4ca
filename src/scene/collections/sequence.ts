import { drawArray } from '../../drawing/array.ts';
import { drawQueue } from '../../drawing/queue.ts';
import { drawRing } from '../../drawing/ring.ts';
import { boundsOf, CELL_HEIGHT, roomAt, type Shape, type Sheet, type Tone } from '../../drawing/shapes.ts';
import { drawStack, stackHeight } from '../../drawing/stack.ts';
import { contentsOf, isIndex, isSameStored, refOf } from '../../engine/trace/contents.ts';
import type { Snapshot, Stored } from '../../engine/trace/trace.ts';
import type { Spot } from '../../stepping/stop.ts';
import type { KeyPointer } from '../pointers.ts';
import { isNarrow } from './lines.ts';
import type { Form, Profile } from './survey.ts';
import { marksOn, nameOf, sheetOf, spotIn, type Sketch, type Subject, type View } from './view.ts';

/** A taller stack lies on its side. */
const TALLEST_STACK = 6;
export const POINTER_ROOM = 40;
const SIDE_ROOM = 26;
/** Narrower than in a figure, since several arrays share the room. */
const WIDEST_CELL = 36;

const windowFor = (view: View): number => (isNarrow(view) ? 12 : 22);

/** A pointer at nothing keeps the rows of a long array as far apart as when there is a real one. */
const forPointers = (sheet: Sheet): Sheet => ({
  ...sheet,
  width: sheet.width - (isNarrow(sheet) ? 0 : 2 * SIDE_ROOM),
  pointers: [...sheet.pointers, { name: '', target: undefined }],
});

export function indexMarks(view: View, target: Stored): Map<unknown, Tone> {
  const marks = [...marksOn(view, target)].filter(([name]) => name.startsWith('number '));
  return new Map(marks.map(([name, tone]) => [Number(name.slice('number '.length)), tone]));
}

/** The indexes that point into an array, and the variables that hold one of its items. */
export function indexPointers(view: View, { value, owner }: Subject, items: Stored[]): KeyPointer[] {
  const indexes = view.pointers.into(value, owner).filter(({ key }) => isIndex(key));
  const holders = items.flatMap((item, key) =>
    (view.holders.get(refOf(item)) ?? []).map((name) => ({ name, key })),
  );
  return [...indexes, ...holders].filter(
    ({ name }, at, all) => all.findIndex((other) => other.name === name) === at,
  );
}

/** Gives a spot to each box whose key ends in an index. */
export function indexSpots(view: View, subject: Subject, shapes: Shape[]): Map<string, Spot> {
  return new Map(
    shapes.flatMap(({ kind, key }): [string, Spot][] => {
      const [, index] = (kind === 'box' && /^(?:cell|item|slot|bar) (\d+)$/.exec(key)) || [];
      return index ? [[key, spotIn(view, subject.value, nameOf(subject), Number(index))]] : [];
    }),
  );
}

/** Keeps room for pointers beneath the cells and beyond both ends, so that nothing moves when one comes. */
function withPointerRoom(shapes: Shape[]): Shape[] {
  const { left, right, bottom } = boundsOf(shapes.filter(({ kind }) => kind === 'box'));
  const y = Math.max(bottom - 5, CELL_HEIGHT) + POINTER_ROOM;
  return [...shapes, roomAt('left', left - SIDE_ROOM, -9), roomAt('right', right + SIDE_ROOM, y)];
}

export function cellsOf(
  view: View,
  subject: Subject,
  contents: Snapshot,
  sheet: Sheet,
  bars = false,
): Shape[] {
  const last = view.touches.lastKey(refOf(subject.value), view.step);
  const focus = [...sheet.marks.keys(), last].filter((index) => typeof index === 'number');

  const shapes = drawArray(contents.values, sheet, {
    widest: WIDEST_CELL,
    window: bars ? undefined : windowFor(view),
    length: contents.size,
    focus,
    bars: bars && contents.size === contents.values.length,
  });
  // An unfilled cell lets the true ones stand out.
  const unset = new Set(contents.values.flatMap((item, index) => (item === false ? [`cell ${index}`] : [])));
  return shapes.map((shape) =>
    shape.kind === 'box' && unset.has(shape.key) ? { ...shape, look: 'empty' } : shape,
  );
}

export function sketchText(view: View, subject: Subject): Sketch {
  const letters = String(subject.value).split('');
  const marks = indexMarks(view, subject.value);
  const sheet = forPointers(sheetOf(view, marks, indexPointers(view, subject, [])));
  // Half of a surrogate pair is no letter, so it shows as the code unit that an index gives.
  const shown = letters.map((letter) =>
    /^[\p{Cs}\p{Cc}]$/u.test(letter) ? JSON.stringify(letter).slice(1, -1) : letter,
  );
  return {
    shapes: withPointerRoom(
      drawArray(shown, sheet, { widest: 30, window: windowFor(view), focus: [...marks.keys()] as number[] }),
    ),
    spots: new Map(),
  };
}

/** In a queue the items slide, so only those that joined it have changed. */
function queueMarks(view: View, subject: Subject, { values }: Snapshot): Map<unknown, Tone> {
  const before = contentsOf(view.trace, subject.value, view.previous)?.values ?? values;
  const marks = indexMarks(view, subject.value);
  const overlaps = (shift: number): boolean =>
    values.every(
      (item, at) => at + shift < 0 || at + shift >= before.length || isSameStored(item, before[at + shift]),
    );
  const methods = view.accesses
    .filter(({ target }) => isSameStored(target, subject.value))
    .map(({ method }) => method);
  const count = (method: string): number => methods.filter((each) => each === method).length;
  const shift = [count('shift') - count('unshift'), 1, -1].find(overlaps);
  if (!shift) return marks;
  return new Map(
    values.flatMap((_, at) =>
      at + shift < 0 || at + shift >= before.length ? [[at, 'changed'] as const] : [],
    ),
  );
}

function sketchQueue(view: View, subject: Subject, contents: Snapshot): Sketch {
  const sheet = forPointers(sheetOf(view, queueMarks(view, subject, contents)));
  const keys = new Map<string, number>();
  const shapes = drawQueue(contents.values, sheet, contents.size, keys);
  const spots = [...keys].map(([key, index]): [string, Spot] => [
    key,
    spotIn(view, subject.value, nameOf(subject), index),
  ]);
  return { shapes: withPointerRoom(shapes), spots: new Map(spots) };
}

export function sketchSequence(
  view: View,
  subject: Subject,
  contents: Snapshot,
  profile: Profile,
  form: Form,
): Sketch {
  if (form === 'queue' || form === 'deque') return sketchQueue(view, subject, contents);
  const { values, size } = contents;
  const pointers = form === 'stack' ? [{ name: 'top', key: size - 1 }] : indexPointers(view, subject, values);
  const sheet = sheetOf(view, indexMarks(view, subject.value), pointers);
  const most = profile.fullest.contents.size;
  const isPointedAt =
    form === 'stack' ||
    profile.items.length > 0 ||
    profile.usage.sites.some(({ indexer, kind, isKeyed }) => (indexer && isKeyed) || kind === 'turn');
  let shapes: Shape[];
  if (form === 'ring') shapes = [...drawRing(values, sheet), ...ringRoom(values, sheet)];
  else if (form === 'stack' && most <= TALLEST_STACK)
    shapes = [...drawStack(values, sheet), roomAt('top', 112, 7 - stackHeight(most))];
  else {
    const cells = cellsOf(view, subject, contents, isPointedAt ? forPointers(sheet) : sheet, form === 'bars');
    shapes = isPointedAt
      ? withPointerRoom(cells)
      : [...cells, roomAt('top', 0, -9), roomAt('bottom', 0, CELL_HEIGHT - 7)];
  }
  return { shapes, spots: indexSpots(view, subject, shapes) };
}

function ringRoom(values: Stored[], sheet: Sheet): Shape[] {
  const { left, top, right, bottom } = boundsOf(drawRing(values, { ...sheet, pointers: [] }));
  return [roomAt('left', left - 50, top - 24), roomAt('right', right + 50, bottom + 24)];
}
