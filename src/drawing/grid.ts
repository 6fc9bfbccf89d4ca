import {
  between,
  clamp,
  emptyNote,
  labelWidth,
  NARROW,
  pairKey,
  textOf,
  widthFor,
  type Box,
  type Shape,
  type Sheet,
  type Tone,
} from './shapes.ts';

export type Cell = [row: number, column: number];

/** A rectangle between two corner cells: washed if it has a tone, else outlined. */
export interface GridRegion {
  from: Cell;
  to: Cell;
  tone?: Tone;
}

export interface GridOptions {
  rowLabels?: unknown[];
  columnLabels?: unknown[];
  arrows?: [from: Cell, to: Cell][];
  regions?: GridRegion[];
}

const MOST_LINES = 16;
const GAP = 3;
/** Leaves room for an outline to pass between cells. */
const OUTLINED_GAP = 7;
/** The farthest that an arrow goes into a cell. */
const REACH = 7;

/** The first of the lines to show, so that the one in focus is among them. */
function windowStart(count: number, focus: unknown): number {
  return typeof focus === 'number' ? clamp(focus - MOST_LINES / 2, 0, Math.max(0, count - MOST_LINES)) : 0;
}

/** The parts of the regions that lie in `view`. One whose corners are not known yet has none. */
function clipped(regions: GridRegion[], view: GridRegion): GridRegion[] {
  return regions
    .filter(({ from, to }) => Array.isArray(from) && Array.isArray(to))
    .map(({ from, to, tone }): GridRegion => ({
      from: [Math.max(from[0], view.from[0]), Math.max(from[1], view.from[1])],
      to: [Math.min(to[0], view.to[0]), Math.min(to[1], view.to[1])],
      tone,
    }))
    .filter(({ from, to }) => from[0] <= to[0] && from[1] <= to[1]);
}

function contains({ from, to }: GridRegion, row: number, column: number): boolean {
  return from[0] <= row && row <= to[0] && from[1] <= column && column <= to[1];
}

function outline(key: string, left: number, top: number, right: number, bottom: number): Shape {
  const corners = [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
  return { kind: 'line', key, role: 'bracket', tone: 'look', points: [...corners, corners[0]] };
}

/**
 * The part of a cell that arrows keep out of. They reach into it, or neighbors
 * would leave them no length, but less far where its text is wide.
 */
export function core(cell: Box): Box {
  return {
    ...cell,
    look: 'cell',
    width: Math.min(cell.width - 4, Math.max(cell.width - 2 * REACH, widthFor([cell.text], 0) + 3)),
    height: Math.max(cell.height - 2 * REACH, 24),
  };
}

/** The first pointer marks a row and the second a column. */
export function drawGrid(
  rows: unknown[][],
  sheet: Sheet,
  { rowLabels, columnLabels, arrows = [], regions }: GridOptions = {},
): Shape[] {
  const [rowPointer, columnPointer] = [sheet.pointers.at(0), sheet.pointers.at(1)];
  const columnCount = Math.max(0, ...rows.map((row) => row.length));
  if (columnCount === 0) return [emptyNote()];
  const [top, left] = [
    windowStart(rows.length, rowPointer?.target),
    windowStart(columnCount, columnPointer?.target),
  ];
  const shown = rows.slice(top, top + MOST_LINES).map((row) => row.slice(left, left + MOST_LINES));
  const columns = Math.min(columnCount, MOST_LINES);
  const rowTitles = shown.map((_, row) => textOf(rowLabels ? rowLabels[top + row] : top + row));
  const columnTitles = Array.from({ length: columns }, (_, column) =>
    textOf(columnLabels ? columnLabels[left + column] : left + column),
  );
  const gutter = Math.max(...rowTitles.map(labelWidth)) + 8;
  const room = sheet.width - gutter - 12 - (rowPointer ? labelWidth(rowPointer.name) + 20 : 0);
  const needed = Math.max(
    widthFor(
      shown.flat().map((item) => textOf(item, 8)),
      22,
    ),
    ...columnTitles.map(labelWidth),
  );
  const gap = regions ? OUTLINED_GAP : GAP;
  // Smaller cells let two small grids stand side by side on a phone.
  const widest = sheet.width <= NARROW ? 35 : 42;
  const width = Math.max(needed, Math.min(widest, room / columns - gap));
  const height = clamp(width, 28, widest - 4);
  const xOf = (column: number): number => (column - left + 0.5) * (width + gap);
  const yOf = (row: number): number => (row - top + 0.5) * (height + gap);
  const areas = clipped(regions ?? [], {
    from: [top, left],
    to: [top + shown.length - 1, left + columns - 1],
  });

  const cells = new Map<string, Box>();
  shown.forEach((items, rowOffset) =>
    Array.from(items).forEach((item, columnOffset) => {
      const [row, column] = [top + rowOffset, left + columnOffset];
      const [key, text] = [pairKey(row, column), textOf(item, 8)];
      const look = text === '' ? 'empty' : 'cell';
      cells.set(key, {
        kind: 'box',
        key: `cell ${row} ${column}`,
        look,
        text,
        x: xOf(column),
        y: yOf(row),
        width,
        height,
        tone: sheet.marks.get(key),
        wash: areas.findLast((area) => area.tone && contains(area, row, column))?.tone,
        isSlot: false,
      });
    }),
  );
  const outlines = areas
    .filter(({ tone }) => !tone)
    .map(({ from, to }, index) =>
      outline(`region ${index}`, xOf(from[1] - 0.5), yOf(from[0] - 0.5), xOf(to[1] + 0.5), yOf(to[0] + 0.5)),
    );
  const shapes: Shape[] = [
    ...outlines,
    ...cells.values(),
    ...rowTitles.map((text, row): Shape => ({
      kind: 'label',
      key: `row ${row}`,
      role: 'index',
      text,
      x: -6,
      y: yOf(top + row),
      anchor: 'end',
    })),
    ...columnTitles.map((text, column): Shape => ({
      kind: 'label',
      key: `column ${column}`,
      role: 'index',
      text,
      x: xOf(left + column),
      y: -9,
    })),
  ];
  const isIn = (index: unknown, start: number, count: number): index is number =>
    typeof index === 'number' && index >= start && index < start + count;
  if (rowPointer && isIn(rowPointer.target, top, shown.length)) {
    shapes.push({
      kind: 'label',
      key: 'row pointer',
      role: 'pointer',
      text: `${rowPointer.name} →`,
      x: -gutter - 4,
      y: yOf(rowPointer.target),
      anchor: 'end',
    });
  }
  if (columnPointer && isIn(columnPointer.target, left, columns)) {
    shapes.push({
      kind: 'label',
      key: 'column pointer',
      role: 'pointer',
      text: `${columnPointer.name} ↓`,
      // The arrow, not the middle of the name, stands over the column.
      x: xOf(columnPointer.target) + labelWidth('↓') / 2,
      y: -27,
      anchor: 'end',
    });
  }
  for (const [from, to] of arrows) {
    const [a, b] = [cells.get(pairKey(...from)), cells.get(pairKey(...to))];
    if (a && b && a !== b)
      shapes.push({
        kind: 'line',
        key: `reads ${a.key} ${b.key}`,
        role: 'pointer',
        points: between(core(a), core(b), 0),
      });
  }
  if (rows.length > MOST_LINES || columnCount > MOST_LINES) {
    shapes.push({
      kind: 'label',
      key: 'more',
      role: 'note',
      text: `part of ${rows.length} × ${columnCount}`,
      x: 0,
      y: yOf(top + shown.length),
      anchor: 'start',
    });
  }
  return shapes;
}
