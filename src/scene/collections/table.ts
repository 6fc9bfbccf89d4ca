import { widthFor, type Tone } from '../../drawing/shapes.ts';
import { drawTable, type Column, type TableCell, type TableRow } from '../../drawing/table.ts';
import { identity, isIndex, refOf, valueIn } from '../../engine/trace/contents.ts';
import type { Snapshot, Stored } from '../../engine/trace/trace.ts';
import { isObject } from '../../engine/values/fields.ts';
import type { Spot } from '../../stepping/stop.ts';
import { headingsOf, type Heading } from './headings.ts';
import { hiddenLines, linesOf, longestPointer, type Line } from './lines.ts';
import type { Profile } from './survey.ts';
import { spell, spotIn, windowStart, type Sketch, type Subject, type View } from './view.ts';

const MOST_ARROWS = 4;
/** In a window on a table that is too wide. */
const MOST_CELLS = 81;

/** The indexes of the columns that fit, around the cell in use. */
function columnWindow(view: View, lines: Line[], count: number): number[] {
  const marked = (tone: Tone): Stored[] =>
    lines.flatMap(({ marks }) =>
      [...marks].filter(([, each]) => each === tone).map(([name]) => Number(name.split(' ')[1])),
    );
  const latest = lines
    .filter(({ pointers }) => pointers.length > 0)
    .concat(lines)
    .map(({ value }) => view.touches.lastKey(refOf(value), view.step));
  const focus = [...marked('changed'), ...marked('look'), ...latest].find(isIndex) ?? 0;
  const near = lines.flatMap(
    ({ contents }) => contents?.values.slice(Math.max(0, focus - 8), focus + 8) ?? [],
  );
  const pitch =
    widthFor(
      near.map((item) => spell(view, item, 8)),
      26,
    ) + 3;
  const fitting = Math.max(4, Math.floor((view.width * 1.2 - 70) / pitch));
  const room = count <= fitting ? count : Math.min(fitting, Math.floor(MOST_CELLS / lines.length));
  const start = windowStart(count, room, focus);
  return Array.from({ length: room }, (_, at) => start + at);
}

/** From the cells that were read to the one that was written. */
function arrowsIn(view: View, rows: TableRow[], spots: Map<string, Spot>): [string, string][] {
  const cells = rows.flatMap(({ cells: each, note }) => (note ? [] : each));
  const writes = view.accesses.filter(({ kind }) => kind === 'write');
  const isWritten = ({ key: name, tone }: TableCell): boolean =>
    tone === 'changed' ||
    writes.some(
      ({ target, key }) => refOf(target) === spots.get(name)?.object && key === spots.get(name)?.key,
    );
  const marked = cells.flatMap((cell) => (cell?.tone ? [cell] : []));
  const written = marked.filter(isWritten).map(({ key }) => key);
  const read = marked.map(({ key }) => key).filter((key) => !written.includes(key));
  return writes.length > 0 && written.length === 1 && read.length <= MOST_ARROWS
    ? read.map((key) => [key, written[0]])
    : [];
}

/** Rows of cells, or records with their fields as columns. Nothing if a row is of some other kind just now. */
export function sketchTable(
  view: View,
  subject: Subject,
  contents: Snapshot,
  profile: Profile,
): Sketch | undefined {
  const lines = linesOf(view, subject, contents, profile);
  const kind = profile.items[0]?.contents.kind ?? 'array';
  if (lines.some((line) => line.contents && line.contents.kind !== kind)) return undefined;
  const all = [...profile.items, ...lines].flatMap((each) => each.contents ?? []);
  const count = Math.max(0, ...all.map(({ size }) => size));
  const isGrid = kind === 'array';
  const keys: Stored[] = isGrid
    ? columnWindow(view, lines, count)
    : [...new Set(all.flatMap((each) => each.keys ?? []))];
  const headings = isGrid ? headingsOf(view, subject.value, profile) : {};
  const headingAt = (heading: Heading | undefined, line: number): string | undefined =>
    heading && spell(view, heading.items[line - heading.shift], 10);

  const spots = new Map<string, Spot>();
  const rows = lines.map((line): TableRow => {
    const { contents: row, marks } = line;
    const cells = keys.map((key): TableCell | undefined => {
      if (!row || (isGrid ? (key as number) >= row.size : !row.keys?.includes(key as string)))
        return undefined;
      const name = `cell ${line.place} ${String(key)}`;
      spots.set(name, isObject(line.value) ? spotIn(view, line.value, line.spot.name, key) : line.spot);
      const text =
        isGrid && (key as number) >= row.values.length
          ? '…'
          : spell(view, valueIn(row, key), isGrid ? 8 : 14);
      return { key: name, text, tone: line.tone === 'changed' ? 'changed' : marks.get(identity(key)) };
    });
    const note = row ? line.note : spell(view, line.value) || 'undefined';
    // A row that was only passed through on the way to a cell is not itself marked.
    return {
      ...line,
      tone: marks.size > 0 ? undefined : line.tone,
      heading: headingAt(headings.rows, line.place),
      cells,
      note: note ?? (row?.size === 0 ? 'empty' : undefined),
    };
  });
  const pointers = isGrid
    ? view.pointers.intoRows(subject.value, new Set(contents.values.map(refOf).filter((id) => id >= 0)))
    : [];
  const columns = keys.map((key): Column => ({
    title: String(key).replace(/^#/, ''),
    heading: headingAt(headings.columns, key as number),
    pointers: pointers.filter((each) => each.key === key).map(({ name }) => name),
  }));
  const named = [
    headings.rows && `rows: ${headings.rows.name}`,
    headings.columns && `columns: ${headings.columns.name}`,
  ];
  const cut = [
    ...hiddenLines(lines, contents),
    isGrid && keys.length < count && `… ${count - keys.length} more columns`,
  ];
  const hasColumnPointers =
    profile.items.length === 0 ||
    profile.items.some(({ id }) =>
      view.touches.usageOf(id).sites.some(({ indexer, isKeyed }) => indexer && isKeyed),
    );
  const shapes = drawTable(rows, columns, {
    width: view.width,
    isEven: isGrid,
    rowCount: Math.min(profile.fullest.contents.size, 13),
    longestPointer: longestPointer(profile),
    hasColumnPointers,
    arrows: isGrid ? arrowsIn(view, rows, spots) : [],
    notes: [named, cut].map((parts) => parts.filter(Boolean).join(', ')).filter(Boolean),
  });
  return { shapes, spots };
}
