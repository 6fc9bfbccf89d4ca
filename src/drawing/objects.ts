import { classNameOf, isArrayLike, isObject } from '../engine/values/fields.ts';
import { preview } from '../engine/values/preview.ts';
import { entriesOf, itemsOf } from './nodes.ts';
import { labelWidth, textOf, widthFor, type Point, type Shape, type Sheet, type Tone } from './shapes.ts';

/** A variable or a field. It holds `text`, or else refers to the object `to`. */
export interface Row {
  name: string;
  text?: string;
  to?: number;
  tone?: Tone;
}

/** One object. `size` counts all of its rows, given or not. */
export interface Table {
  title: string;
  rows: Row[];
  size: number;
  pointers: string[];
}

const MOST_OBJECTS = 14;
export const MOST_FIELDS = 8;
const ROW = 27;
const COLUMN_GAP = 34;

export const valueKey = (id: number, row: number): string => `value ${id} ${row}`;

function rowsOf(value: object): [string, unknown][] {
  if (value instanceof Set) return itemsOf(value).map((item) => ['', item]);
  return entriesOf(value).map(([key, item]) => [textOf(key, 10), item]);
}

export function drawObjects(variables: [name: string, value: unknown][], sheet: Sheet): Shape[] {
  const objects = new Map<number, object>();
  const rowOf = (name: string, value: unknown, room: number, tone?: Tone): Row => {
    if (!isObject(value)) return { name, text: preview(value, room), tone };
    objects.set(sheet.idOf(value), value);
    return { name, to: sheet.idOf(value), tone };
  };
  const tableOf = (id: number): Table => {
    const value = objects.get(id) as object;
    const rows = rowsOf(value);
    return {
      title: isArrayLike(value) ? 'Array' : classNameOf(value) || 'Object',
      rows: rows.slice(0, MOST_FIELDS).map(([name, item]) => rowOf(name, item, 12, sheet.marks.get(value))),
      size: rows.length,
      pointers: sheet.pointers.filter(({ target }) => target === value).map(({ name }) => name),
    };
  };
  return drawTables(
    variables.map(([name, value]) => rowOf(name, value, 10)),
    tableOf,
  );
}

function headingOf(id: number, { title, rows, size, pointers }: Table, x: number, y: number): Shape[] {
  const text = title + (size > rows.length ? ` (${size - rows.length} more)` : size === 0 ? ' (empty)' : '');
  const label = { kind: 'label', y, anchor: 'start' } as const;
  const shapes: Shape[] = [{ ...label, key: `title ${id}`, role: 'index', text, x }];
  const names = `← ${pointers.join(', ')}`;
  if (pointers.length > 0)
    shapes.push({ ...label, key: `names ${id}`, role: 'pointer', text: names, x: x + labelWidth(text) });
  return shapes;
}

/**
 * Variables as arrows to boxes, and pointers as names above them. An object is drawn once, however many refer to
 * it. No column starts past `room`, and a field that refers to an object that is left out reads `…`.
 */
export function drawTables(variables: Row[], tableOf: (id: number) => Table, room = Infinity): Shape[] {
  const shapes: Shape[] = [];
  const links: { key: string; from: Point; to: number }[] = [];
  const entrances = new Map<number, Point>();
  const seen = new Set<number>();
  let column: number[] = [];
  const reach = (key: string, from: Point, to: number, hasRoom = true): boolean => {
    if (!seen.has(to) && seen.size < MOST_OBJECTS && hasRoom) {
      seen.add(to);
      column.push(to);
    }
    if (seen.has(to)) links.push({ key, from, to });
    return seen.has(to);
  };
  variables.forEach(({ name, text: held = '…', to }, index) => {
    const y = index * (ROW + 6) + ROW / 2;
    const text = to !== undefined && reach(`variable ${name}`, { x: 0, y }, to) ? name : `${name} = ${held}`;
    shapes.push({ kind: 'label', key: `pointer ${name}`, role: 'pointer', text, x: -4, y, anchor: 'end' });
  });

  for (let left = COLUMN_GAP; column.length > 0;) {
    const tables = column.map((id) => ({ id, ...tableOf(id) }));
    column = [];
    const rows = tables.flatMap((table) => table.rows);
    const nameWidth = widthFor(
      rows.map(({ name }) => name),
      24,
    );
    const valueWidth = Math.max(
      widthFor(
        rows.map(({ text = '•' }) => text),
        30,
      ),
      ...tables.map(({ title }) => labelWidth(title) - nameWidth),
    );
    const [x, next] = [left + nameWidth + valueWidth / 2, left + nameWidth + valueWidth + COLUMN_GAP];
    let y = 0;
    for (const { id, ...table } of tables) {
      shapes.push(...headingOf(id, table, left, y - 8));
      entrances.set(id, { x: left - 2, y: table.rows.length > 0 ? y + ROW / 2 : y - 8 });
      table.rows.forEach(({ name, text = '•', to, tone }, row) => {
        const box = { kind: 'box', y: y + ROW / 2, height: ROW - 2 } as const;
        const isShown = to === undefined || reach(`field ${id} ${row}`, { x, y: box.y }, to, next < room);
        shapes.push(
          {
            ...box,
            key: `name ${id} ${row}`,
            look: 'key',
            text: name,
            x: left + nameWidth / 2,
            width: nameWidth - 2,
          },
          {
            ...box,
            key: valueKey(id, row),
            look: 'cell',
            text: isShown ? text : '…',
            x,
            width: valueWidth,
            tone,
          },
        );
        y += ROW;
      });
      y += ROW + 4;
    }
    left = next;
  }

  for (const { key, from, to } of links) {
    const end = entrances.get(to) as Point;
    // Going forward, an arrow clears its own box before it bends, so that it misses the fields below.
    const [out, back, rise] = end.x > from.x ? [end.x - from.x, COLUMN_GAP * 0.75, 0] : [60, 60, -56];
    const points = [from, { x: from.x + out, y: from.y + rise }, { x: end.x - back, y: end.y + rise }, end];
    shapes.push({ kind: 'line', key, role: 'arrow', target: String(to), points });
  }
  return shapes;
}
