import { drawTables, MOST_FIELDS, valueKey, type Row, type Table } from '../../drawing/objects.ts';
import { textOf, type Shape } from '../../drawing/shapes.ts';
import { entriesIn, hasParts, refOf, stateAt, type Entry } from '../../engine/trace/contents.ts';
import type { Snapshot, Stored } from '../../engine/trace/trace.ts';
import type { Spot } from '../../stepping/stop.ts';
import { withLegend } from './leftovers.ts';
import type { Held, Moment } from './web.ts';

export interface Boxed {
  shapes: Shape[];
  spots: Map<string, Spot>;
  /** The nodes that its fields name, which are for another picture to draw. */
  mentioned: Held[];
}

const MOST_VARIABLES = 10;
const VALUE_ROOM = 12;
/** The room that the last column and the names of variables need. */
const SIDES = 150;
const TITLES: Partial<Record<Snapshot['kind'], string>> = { array: 'Array', map: 'Map', set: 'Set' };

/** Boxes and arrows. An object for which `isElsewhere` holds is named in the field, and is not drawn again. */
export function asObjects(moment: Moment, held: Held[], isElsewhere: (id: number) => boolean): Boxed {
  const { trace, labels, marks, step, width } = moment;
  const spots = new Map<string, Spot>();
  const mentioned: Held[] = [];
  const names = new Map(held.toReversed().map(({ id, name }) => [id, name]));
  const entriesOf = (id: number): Entry[] => entriesIn(stateAt(trace, id, step), MOST_FIELDS);

  const rowOf = (name: string, value: Stored, path: string): Row => {
    const to = refOf(value);
    const isApart = to >= 0 && isElsewhere(to);
    if (isApart) mentioned.push({ id: to, name: path, isPointer: false });
    if (isApart || !hasParts(stateAt(trace, to, step)))
      return { name, text: labels.inSentence(value, step, VALUE_ROOM) };
    if (!names.has(to)) names.set(to, path);
    return { name, to };
  };
  const tableOf = (id: number): Table => {
    const { kind, name, size } = stateAt(trace, id, step) as Snapshot;
    const rows = entriesOf(id).flatMap(([key, value]): [Row, Stored, string][] => {
      const text = kind === 'set' ? '' : refOf(key) < 0 ? textOf(key, 10) : labels.ofStored(key, step, 10);
      const isField = kind === 'object' && /^#?[\p{L}_$][\p{L}\d_$]*$/u.test(String(key));
      const path = `${names.get(id)}${isField ? `.${String(key)}` : `[${labels.inSentence(key, step, VALUE_ROOM)}]`}`;
      const row: [Row, Stored, string] = [
        { ...rowOf(text, value, path), tone: marks.ofPlace(id, [key, value]) },
        key,
        path,
      ];
      // A key that is an object is a reference too.
      return kind === 'map' && refOf(key) >= 0 ? [[rowOf('key', key, path), key, path], row] : [row];
    });
    rows.forEach(([, key, path], at) => spots.set(valueKey(id, at), { object: id, key, name: path }));
    const title = TITLES[kind] ?? (name || 'Object');
    return {
      title,
      rows: rows.map(([row]) => row),
      size: size + rows.length - entriesOf(id).length,
      pointers: pointersTo(id),
    };
  };

  const isSpare = ({ id, isPointer }: Held, at: number): boolean =>
    !isPointer && held.some((other, place) => other.id === id && (other.isPointer || place < at));
  const variables = held.filter((each, at) => !isSpare(each, at));
  const latest = variables.slice(-MOST_VARIABLES);
  const reachOf = (top: number): Set<number> => {
    const reached = new Set([top]);
    for (const id of reached)
      for (const [, value] of reached.size < MOST_VARIABLES ? entriesOf(id) : [])
        if (refOf(value) >= 0 && !isElsewhere(refOf(value))) reached.add(refOf(value));
    return reached;
  };
  // What a drawn object holds is named where it is drawn, so that arrows run forward.
  const reaches = latest.map(({ id }) => reachOf(id));
  let inner = latest.filter(({ id }, at) =>
    latest.some(
      (other, place) =>
        other.id !== id && reaches[place].has(id) && (place < at || !reaches[at].has(other.id)),
    ),
  );
  const pointersTo = (id: number): string[] =>
    inner.filter((each) => each.id === id && each.isPointer).map(({ name }) => name);

  for (;;) {
    const rows = latest
      .filter((each) => !inner.includes(each))
      .map(({ id, name, isPointer }): Row => ({ name: isPointer ? name : `(${name || 'no name'})`, to: id }));
    const drawn = new Set<number>();
    const shapes = drawTables(rows, (id) => (drawn.add(id), tableOf(id)), Math.max(width - SIDES, 250));
    // One that lies past the last column needs an arrow of its own after all.
    const lost = inner.find(({ id }) => !drawn.has(id));
    const rest = variables.length - latest.length;
    if (!lost)
      return { shapes: withLegend(shapes, rest > 0 ? [`… ${rest} more not shown`] : []), spots, mentioned };
    inner = inner.filter(({ id }) => id !== lost.id);
  }
}
