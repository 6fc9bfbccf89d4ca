import {
  between,
  CELL_HEIGHT,
  clamp,
  emptyNote,
  moreNote,
  textOf,
  widthFor,
  type Box,
  type Shape,
  type Sheet,
} from './shapes.ts';

const MOST_BUCKETS = 32;
const ROW_HEIGHT = 32;

function namesAt(sheet: Sheet, index: number): string {
  return sheet.pointers
    .filter(({ target }) => target === index)
    .map(({ name }) => name)
    .join(', ');
}

/** Numbered slots, each with its chain. An entry is `[key, value]` or `[key]`. */
export function drawBuckets(buckets: [key: unknown, value?: unknown][][], sheet: Sheet): Shape[] {
  if (buckets.length === 0) return [emptyNote()];
  const shapes: Shape[] = [];
  // A faulty table can hold one key twice, and each shape needs a key of its own.
  const copies = new Map<string, number>();
  const shown = buckets.slice(0, MOST_BUCKETS);
  let y = ROW_HEIGHT / 2;
  shown.forEach((chain, index) => {
    let previous: Box = {
      kind: 'box',
      key: `slot ${index}`,
      look: 'key',
      text: String(index),
      x: 16,
      y,
      width: 32,
      height: 30,
      tone: sheet.marks.get(index),
    };
    const names = namesAt(sheet, index);
    shapes.push(previous);
    if (names)
      shapes.push({
        kind: 'label',
        key: `pointer ${names}`,
        role: 'pointer',
        text: `${names} →`,
        x: -6,
        y,
        anchor: 'end',
      });
    for (const entry of chain.slice(0, 8)) {
      const text = entry.map((part) => textOf(part, 10)).join(': ');
      const width = widthFor([text], CELL_HEIGHT) + 4;
      let left = previous.x + previous.width / 2 + 18;
      if (left > 60 && left + width > sheet.width - (sheet.pointers.length > 0 ? 64 : 10))
        [left, y] = [70, y + ROW_HEIGHT + 14];
      const name = textOf(entry[0]);
      copies.set(name, (copies.get(name) ?? 0) + 1);
      // Numbers as marks mean slots, so a numeric key is marked by its text.
      const box: Box = {
        kind: 'box',
        key: `entry ${name} ${copies.get(name)}`,
        look: 'cell',
        text,
        x: left + width / 2,
        y,
        width,
        height: 30,
        tone: sheet.marks.get(String(entry[0])),
      };
      shapes.push(
        { kind: 'line', key: `link ${box.key}`, role: 'arrow', points: between(previous, box) },
        box,
      );
      previous = box;
    }
    if (chain.length > 8)
      shapes.push({
        kind: 'label',
        key: `more ${index}`,
        role: 'note',
        text: '…',
        x: previous.x + previous.width / 2 + 12,
        y,
      });
    y += clamp(300 / shown.length, 33, 36);
  });
  return [...shapes, ...moreNote(buckets.length - shown.length, 0, y)];
}
