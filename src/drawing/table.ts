import { core } from './grid.ts';
import {
  between,
  bowed,
  clamp,
  distance,
  emptyNote,
  labelWidth,
  roomAt,
  widthFor,
  type Box,
  type Label,
  type Shape,
  type Tone,
} from './shapes.ts';

export interface TableCell {
  key: string;
  text: string;
  tone?: Tone;
}

export interface RowHead {
  key: string;
  title: string;
  tone?: Tone;
  pointers: string[];
  /** After the row's last cell. */
  note?: string;
}

export interface TableRow extends RowHead {
  /** What the row stands for, such as a letter. */
  heading?: string;
  cells: (TableCell | undefined)[];
}

export interface Column {
  title: string;
  heading?: string;
  pointers: string[];
}

export interface TableOptions {
  width: number;
  /** Whether all columns are equally wide. */
  isEven: boolean;
  /** The most rows that it comes to have, which sets their height. */
  rowCount: number;
  /** Room is kept for pointers, so that the table stays still as they come and go. */
  longestPointer: number;
  hasColumnPointers: boolean;
  /** From one cell's key to another's. */
  arrows: [string, string][];
  /** Lines beneath the table. */
  notes: string[];
}

const GAP = 3;
const HEADING = 24;

const label = (
  key: string,
  role: Label['role'],
  text: string,
  x: number,
  y: number,
  anchor?: Label['anchor'],
): Label[] => (text ? [{ kind: 'label', key, role, text, x, y, anchor }] : []);

/** The names that point at a row, ending at `x`. */
export function rowPointers(names: string[], x: number, y: number): Label[] {
  return label(
    `pointer ${names.join()}`,
    'pointer',
    names.length > 0 ? `${names.join(', ')} →` : '',
    x,
    y,
    'end',
  );
}

export const pointerGutter = (longest: number): number =>
  longest > 0 ? labelWidth(' →') + labelWidth('m') * longest : 0;

/** The part of a table that is in view, with titles, headings and pointers on two sides. */
export function drawTable(rows: TableRow[], columns: Column[], options: TableOptions): Shape[] {
  if (rows.length === 0) return [emptyNote()];
  const headings = rows.flatMap(({ heading }) => heading ?? []);
  const headingWidth = headings.length > 0 ? widthFor(headings, HEADING) : 0;
  const titleEnd = -6 - headingWidth;
  const pointerEnd = titleEnd - Math.max(...rows.map(({ title }) => labelWidth(title))) - 5;
  const left = pointerEnd - pointerGutter(options.longestPointer);
  const needs = columns.map(({ title, heading = '' }, at) =>
    Math.max(
      labelWidth(title) + 4,
      widthFor([heading, ...rows.map(({ cells }) => cells[at]?.text ?? '')], 26),
    ),
  );
  const even = Math.max(...needs, Math.min(38, (options.width + left - 12) / columns.length - GAP));
  const widths = needs.map((need) => (options.isEven ? even : need + 8));
  const height = clamp(Math.min(270 / options.rowCount - GAP, even), 24, options.isEven ? 34 : 28);
  const xs = widths.map((width, at) =>
    widths.slice(0, at).reduce((sum, each) => sum + each + GAP, width / 2),
  );
  const yOf = (row: number): number => row * (height + GAP) + height / 2;
  const titleY = -9 - (columns.some(({ heading }) => heading !== undefined) ? HEADING : 0);
  const headingBox = (
    key: string,
    text: string | undefined,
    place: Pick<Box, 'x' | 'y' | 'width' | 'height'>,
  ): Box[] => (text ? [{ kind: 'box', key, look: 'key', text, ...place }] : []);

  const boxes = new Map<string, Box>();
  const sides = rows.flatMap(({ key, title, tone, heading, pointers, cells, note = '' }, row): Shape[] => {
    const y = yOf(row);
    cells.forEach((cell, at) => {
      if (cell)
        boxes.set(cell.key, {
          kind: 'box',
          ...cell,
          look: cell.text ? 'cell' : 'empty',
          x: xs[at],
          y,
          width: widths[at],
          height,
        });
    });
    const last = cells.findLastIndex(Boolean);
    return [
      ...label(`row ${key}`, tone ? 'weight' : 'index', title, titleEnd, y, 'end').map((each) => ({
        ...each,
        tone,
      })),
      ...headingBox(`row heading ${key}`, heading, {
        x: -GAP - headingWidth / 2,
        y,
        width: headingWidth,
        height,
      }),
      ...rowPointers(pointers, pointerEnd, y),
      ...label(`note ${key}`, 'note', note, last < 0 ? 4 : xs[last] + widths[last] / 2 + 8, y, 'start'),
    ];
  });
  const tops = columns.flatMap(({ title, heading }, at): Shape[] => [
    ...label(`column ${title}`, 'index', title, xs[at], titleY),
    ...headingBox(`column heading ${title}`, heading, {
      x: xs[at],
      y: -GAP - HEADING / 2 + 1,
      width: widths[at],
      height: HEADING - 2,
    }),
  ]);
  let [reach, lane] = [-Infinity, 0];
  const columnPointers = columns.flatMap(({ pointers }, at) => {
    if (pointers.length === 0) return [];
    const text = `${pointers.join(', ')} ↓`;
    // The arrow, not the middle of the name, stands over the column.
    const x = xs[at] + labelWidth('↓') / 2;
    lane = x - labelWidth(text) < reach ? 1 - lane : 0;
    reach = x;
    return label(`column pointer ${pointers.join()}`, 'pointer', text, x, titleY - 16 - lane * 14, 'end');
  });
  const arrows = options.arrows.flatMap(([from, to]): Shape[] => {
    const [a, b] = [boxes.get(from), boxes.get(to)];
    if (!a || !b) return [];
    const [start, end] = between(core(a), core(b), 0);
    // Along a row or a column, an arrow bends out to pass the numbers in between.
    const isLong = (a.x === b.x || a.y === b.y) && distance(start, end) > height;
    const points = isLong ? bowed(start, end, (a.x === b.x ? a.width : height) * 0.7) : [start, end];
    return [{ kind: 'line', key: `reads ${from} ${to}`, role: 'pointer', points }];
  });
  return [
    ...boxes.values(),
    ...sides,
    ...tops,
    ...columnPointers,
    ...arrows,
    ...options.notes.flatMap((note, line) =>
      label(`more ${line}`, 'index', note, 0, yOf(rows.length) - height / 2 + 9 + 14 * line, 'start'),
    ),
    roomAt('left', left, titleY - (options.hasColumnPointers ? 16 : 0)),
  ];
}
