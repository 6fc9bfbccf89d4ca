import { between, emptyNote, roomAt, widthFor, type Box, type Shape } from './shapes.ts';
import { pointerGutter, rowPointers, type RowHead, type TableCell } from './table.ts';

export interface ListRow extends RowHead {
  cells: (TableCell & { pointers?: string[] })[];
}

export interface RowsOptions {
  /** Whether each item links to the next. */
  isChained: boolean;
  longestPointer: number;
  note: string;
}

const HEIGHT = 27;

/** Lists of any length, each beside its key. */
export function drawRows(rows: ListRow[], { isChained, longestPointer, note }: RowsOptions): Shape[] {
  if (rows.length === 0) return [emptyNote()];
  const keyWidth = widthFor(
    rows.map(({ title }) => title),
    30,
  );
  const [pitch, gap] = isChained ? [HEIGHT + 14, 20] : [HEIGHT + 4, 3];
  const shapes = rows.flatMap((row, at): Shape[] => {
    const y = at * pitch;
    let last: Box = {
      kind: 'box',
      key: `row ${row.key}`,
      look: 'key',
      text: row.title,
      tone: row.tone,
      x: keyWidth / 2,
      y,
      width: keyWidth,
      height: HEIGHT,
    };
    const parts: Shape[] = [last, ...rowPointers(row.pointers, -5, y)];
    for (const { key, text, tone, pointers = [] } of row.cells) {
      const width = widthFor([text], 30);
      const x = last.x + last.width / 2 + Math.max(gap, last.look === 'key' ? 8 : 0) + width / 2;
      const box: Box = {
        kind: 'box',
        key,
        look: text ? 'cell' : 'empty',
        text,
        tone,
        x,
        y,
        width,
        height: HEIGHT,
      };
      if (isChained)
        parts.push({ kind: 'line', key: `link ${key}`, role: 'arrow', points: between(last, box) });
      if (pointers.length > 0)
        parts.push({
          kind: 'label',
          key: `pointer ${key}`,
          role: 'pointer',
          text: pointers.join(', '),
          x,
          y: y - HEIGHT / 2 - 7,
        });
      parts.push(box);
      last = box;
    }
    if (row.note)
      parts.push({
        kind: 'label',
        key: `note ${row.key}`,
        role: 'note',
        text: row.note,
        x: last.x + last.width / 2 + 8,
        y,
        anchor: 'start',
      });
    return parts;
  });
  if (note)
    shapes.push({
      kind: 'label',
      key: 'more',
      role: 'index',
      text: note,
      x: 0,
      y: rows.length * pitch - 4,
      anchor: 'start',
    });
  return [...shapes, roomAt('left', -5 - pointerGutter(longestPointer), isChained ? -HEIGHT / 2 - 7 : 0)];
}
