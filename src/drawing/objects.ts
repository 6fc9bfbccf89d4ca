import { classNameOf, isArrayLike, isObject } from '../engine/values/fields.ts';
import { preview } from '../engine/values/preview.ts';
import { entriesOf, itemsOf } from './nodes.ts';
import { labelWidth, textOf, widthFor, type Point, type Shape, type Sheet } from './shapes.ts';

const MOST_OBJECTS = 14;
const MOST_FIELDS = 8;
const ROW = 27;
const COLUMN_GAP = 34;

function rowsOf(value: object): [string, unknown][] {
  if (value instanceof Set) return itemsOf(value).map((item) => ['', item]);
  return entriesOf(value).map(([key, item]) => [textOf(key, 10), item]);
}

export const shownPartsOf = (value: object): unknown[] =>
  rowsOf(value)
    .slice(0, MOST_FIELDS)
    .map(([, item]) => item);

/** Variables as arrows to boxes, and pointers as names above them. An object is drawn once, however many refer to it. */
export function drawObjects(variables: [name: string, value: unknown][], sheet: Sheet): Shape[] {
  const shapes: Shape[] = [];
  const links: { key: string; from: Point; to: object }[] = [];
  const entrances = new Map<object, Point>();
  const seen = new Set<object>();
  let column: object[] = [];
  const reach = (key: string, from: Point, to: object): boolean => {
    if (!seen.has(to) && seen.size < MOST_OBJECTS) {
      seen.add(to);
      column.push(to);
    }
    if (seen.has(to)) links.push({ key, from, to });
    return seen.has(to);
  };
  variables.forEach(([name, value], index) => {
    const y = index * (ROW + 6) + ROW / 2;
    const text = isObject(value) ? name : `${name} = ${preview(value, 10)}`;
    shapes.push({ kind: 'label', key: `pointer ${name}`, role: 'pointer', text, x: -4, y, anchor: 'end' });
    if (isObject(value)) reach(`variable ${name}`, { x: 0, y }, value);
  });

  for (let left = COLUMN_GAP; column.length > 0;) {
    const objects = column;
    column = [];
    const tables = objects.map((value) =>
      rowsOf(value).map(([name, item]) => ({ name, item, text: isObject(item) ? '•' : preview(item, 12) })),
    );
    const rows = tables.flatMap((table) => table.slice(0, MOST_FIELDS));
    const nameWidth = widthFor(
      rows.map(({ name }) => name),
      24,
    );
    const titles = objects.map((value) => (isArrayLike(value) ? 'Array' : classNameOf(value) || 'Object'));
    const valueWidth = Math.max(
      widthFor(
        rows.map(({ text }) => text),
        30,
      ),
      ...titles.map((title) => labelWidth(title) - nameWidth),
    );
    let y = 0;
    objects.forEach((value, index) => {
      const id = sheet.idOf(value);
      const extra = tables[index].length - MOST_FIELDS;
      const title =
        titles[index] + (extra > 0 ? ` (${extra} more)` : tables[index].length === 0 ? ' (empty)' : '');
      shapes.push({
        kind: 'label',
        key: `title ${id}`,
        role: 'index',
        text: title,
        x: left,
        y: y - 8,
        anchor: 'start',
      });
      const names = sheet.pointers
        .filter(({ target }) => target === value)
        .map(({ name }) => name)
        .join(', ');
      if (names)
        shapes.push({
          kind: 'label',
          key: `names ${id}`,
          role: 'pointer',
          text: `← ${names}`,
          x: left + labelWidth(title),
          y: y - 8,
          anchor: 'start',
        });
      entrances.set(value, { x: left - 2, y: tables[index].length > 0 ? y + ROW / 2 : y - 8 });
      tables[index].slice(0, MOST_FIELDS).forEach(({ name, item, text }, row) => {
        const box = { kind: 'box', y: y + ROW / 2, height: ROW - 2 } as const;
        const x = left + nameWidth + valueWidth / 2;
        const isShown = !isObject(item) || reach(`field ${id} ${row}`, { x, y: box.y }, item);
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
            key: `value ${id} ${row}`,
            look: 'cell',
            text: isShown ? text : '…',
            x,
            width: valueWidth,
            tone: sheet.marks.get(value),
          },
        );
        y += ROW;
      });
      y += ROW + 4;
    });
    left += nameWidth + valueWidth + COLUMN_GAP;
  }

  for (const { key, from, to } of links) {
    const end = entrances.get(to) as Point;
    // Going forward, an arrow clears its own box before it bends, so that it misses the fields below.
    const [out, back, rise] = end.x > from.x ? [end.x - from.x, COLUMN_GAP * 0.75, 0] : [60, 60, -56];
    const points = [from, { x: from.x + out, y: from.y + rise }, { x: end.x - back, y: end.y + rise }, end];
    shapes.push({ kind: 'line', key, role: 'arrow', target: String(sheet.idOf(to)), points });
  }
  return shapes;
}
