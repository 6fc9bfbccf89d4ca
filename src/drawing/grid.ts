import {
  between,
  clamp,
  emptyNote,
  labelWidth,
  pairKey,
  textOf,
  widthFor,
  type Box,
  type Shape,
  type Sheet,
} from './shapes.ts';

export type Cell = [row: number, column: number];

export interface GridOptions {
  rowLabels?: unknown[];
  columnLabels?: unknown[];
  arrows?: [from: Cell, to: Cell][];
}

const MOST_LINES = 16;
const GAP = 3;

/** The first of the lines to show, so that the one in focus is among them. */
function windowStart(count: number, focus: unknown): number {
  return typeof focus === 'number' ? clamp(focus - MOST_LINES / 2, 0, Math.max(0, count - MOST_LINES)) : 0;
}

/** The first pointer marks a row and the second a column. */
export function drawGrid(
  rows: unknown[][],
  sheet: Sheet,
  { rowLabels, columnLabels, arrows = [] }: GridOptions = {},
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
  const width = Math.max(needed, Math.min(42, room / columns - GAP));
  const height = clamp(width, 28, 38);
  const xOf = (column: number): number => (column - left + 0.5) * (width + GAP);
  const yOf = (row: number): number => (row - top + 0.5) * (height + GAP);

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
        isSlot: false,
      });
    }),
  );
  const shapes: Shape[] = [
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
      x: xOf(columnPointer.target),
      y: -27,
    });
  }
  for (const [from, to] of arrows) {
    const [a, b] = [cells.get(pairKey(...from)), cells.get(pairKey(...to))];
    // It reaches a little into both cells, or neighbors would leave it no length.
    if (a && b && a !== b)
      shapes.push({
        kind: 'line',
        key: `reads ${a.key} ${b.key}`,
        role: 'pointer',
        points: between(a, b, -8),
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
