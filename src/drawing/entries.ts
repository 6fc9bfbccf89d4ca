import { emptyNote, moreNote, textOn, widthFor, type Shape, type Sheet } from './shapes.ts';

export const MOST_CHIPS = 40;

export const entryKey = (key: unknown, sheet: Sheet): string =>
  typeof key === 'object' && key ? `#${sheet.idOf(key)}` : `${typeof key} ${String(key)}`;

/** Keys with their values beneath them, or members alone, flowing like text. */
export function drawEntries(
  entries: [key: unknown, value?: unknown][],
  sheet: Sheet,
  size = entries.length,
): Shape[] {
  const shapes: Shape[] = [];
  const hasValues = entries.some((entry) => entry.length > 1);
  const rowHeight = hasValues ? 70 : 42;
  let [x, y] = [0, 0];
  for (const [key, value] of entries.slice(0, MOST_CHIPS)) {
    const texts = [textOn(sheet, key), hasValues ? textOn(sheet, value, 28) || 'undefined' : ''];
    const width = widthFor(texts, 40) + 4;
    if (x > 0 && x + width > sheet.width - 12) [x, y] = [0, y + rowHeight];
    const id = entryKey(key, sheet);
    const box = { kind: 'box', x: x + width / 2, width, tone: sheet.marks.get(key) } as const;
    if (hasValues) {
      shapes.push(
        { ...box, key: `key ${id}`, look: 'key', text: texts[0], y: y + 12, height: 24, tone: undefined },
        { ...box, key: `value ${id}`, look: 'cell', text: texts[1], y: y + 42, height: 34 },
      );
    } else {
      shapes.push({ ...box, key: `member ${id}`, look: 'node', text: texts[0], y: y + 17, height: 34 });
    }
    x += width + 6;
  }
  return entries.length > 0
    ? [...shapes, ...moreNote(size - Math.min(entries.length, MOST_CHIPS), 0, y + rowHeight + 4)]
    : [emptyNote()];
}
