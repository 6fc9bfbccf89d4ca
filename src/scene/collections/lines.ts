// What tables, rows and buckets share: a window of lines, each with its title, pointers and marks.
import { NARROW, type Tone } from '../../drawing/shapes.ts';
import type { RowHead } from '../../drawing/table.ts';
import {
  contentsOf,
  entriesIn,
  hasChanged,
  identity,
  isSameStored,
  keyFor,
  refOf,
} from '../../engine/trace/contents.ts';
import type { Snapshot, Stored } from '../../engine/trace/trace.ts';
import type { Spot } from '../../stepping/stop.ts';
import type { Profile } from './survey.ts';
import { focusAmong, marksOn, nameOf, spell, spotIn, windowStart, type Subject, type View } from './view.ts';

export interface Line extends RowHead {
  /** Its place among all the lines. */
  place: number;
  value: Stored;
  contents?: Snapshot;
  spot: Spot;
  /** Of its own entries. */
  marks: Map<string, Tone>;
}

/** How many lines are shown of more than fit. */
const WINDOW = 9;

export const isNarrow = ({ width }: { width: number }): boolean => width <= NARROW + 80;

export function linesOf(view: View, subject: Subject, contents: Snapshot, profile: Profile): Line[] {
  const { trace, step, previous, accesses, drawnAt } = view;
  const entries = entriesIn(contents);
  const marks = marksOn(view, subject.value);
  // What cannot be shown whole is easier to read, and quicker to draw, through a small window.
  const most = isNarrow(view) ? 10 : 13;
  const room = entries.length > most ? WINDOW : most;
  const written = new Set(accesses.filter(({ kind }) => kind === 'write').map(({ target }) => refOf(target)));
  const isWritten = (id: number): boolean =>
    id >= 0 && (written.has(id) || hasChanged(trace, id, previous, step));
  const changed = entries.length > room ? entries.findIndex(([, row]) => isWritten(refOf(row))) : 0;
  const focus =
    changed >= 0
      ? changed
      : focusAmong(
          view,
          refOf(subject.value),
          entries.map(([key]) => key),
          marks,
        );
  const start = windowStart(entries.length, room, focus);
  const pointers = view.pointers.into(subject.value, subject.owner);
  return entries.slice(start, start + room).map(([key, value], at) => {
    const id = refOf(value);
    const isText = typeof value === 'string' && profile.items.length === 0;
    const row: Snapshot | undefined = isText
      ? { kind: 'array', name: '', values: value.split(''), size: value.length }
      : contentsOf(trace, value, step);
    const spot = spotIn(view, subject.value, nameOf(subject), key);
    const twin = drawnAt.get(id);
    if (row && !isText && !twin) drawnAt.set(id, spot.name);
    const indexes = pointers
      .filter((each) => isSameStored(keyFor(contents, each.key), key))
      .map(({ name }) => name);
    return {
      key: identity(key),
      place: start + at,
      title: spell(view, key, 10),
      tone: marks.get(identity(key)),
      pointers: [...new Set([...indexes, ...(view.holders.get(id) ?? [])])],
      note: twin && `same as ${twin}`,
      value,
      contents: row,
      spot,
      // Equal texts cannot be told apart, so only one that the stop took from its row is marked.
      marks: row && (!isText || marks.has(identity(key))) ? marksOn(view, value) : new Map(),
    };
  });
}

/** The longest name that may come to point at a line, so that its room can be kept. */
export function longestPointer({ usage }: Profile): number {
  const lengths = usage.sites.map(({ indexer, kind }) =>
    indexer ? indexer.variable.length + (indexer.offset ? 4 : 0) : kind === 'turn' ? 9 : 0,
  );
  return Math.min(10, Math.max(0, ...lengths));
}

export function hiddenLines(lines: Line[], { size }: Snapshot): string[] {
  return lines.length < size ? [`… ${size - lines.length} more rows`] : [];
}
