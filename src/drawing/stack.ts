import { emptyNote, moreNote, textOn, widthFor, type Shape, type Sheet } from './shapes.ts';

const MOST_ROWS = 16;
const ROW_HEIGHT = 32;

export const stackHeight = (count: number): number => count * (ROW_HEIGHT + 3);

/** The last item is on top. */
export function drawStack(items: unknown[], sheet: Sheet, room = 16, topLabel = '← top'): Shape[] {
  const hidden = Math.max(0, items.length - MOST_ROWS);
  const width = widthFor(
    items.slice(hidden).map((item) => textOn(sheet, item, room)),
    64,
  );
  const [left, right] = [-5, width + 5];
  const floor = [
    { x: left, y: -26 },
    { x: left, y: 3 },
    { x: 0, y: 3 },
    { x: right, y: 3 },
    { x: right, y: -26 },
  ];
  const shapes: Shape[] = [
    { kind: 'line', key: 'floor', role: 'bracket', points: floor },
    ...moreNote(hidden, 0, 16),
  ];
  for (let index = hidden; index < items.length; index++) {
    const y = -(index - hidden + 0.5) * (ROW_HEIGHT + 3);
    const text = textOn(sheet, items[index], room);
    shapes.push({
      kind: 'box',
      key: `item ${index}`,
      look: 'cell',
      x: width / 2,
      y,
      width,
      height: ROW_HEIGHT,
      text,
      tone: sheet.marks.get(index),
    });
    if (index === items.length - 1) {
      shapes.push({
        kind: 'label',
        key: 'top',
        role: 'pointer',
        text: topLabel,
        x: right + 6,
        y,
        anchor: 'start',
      });
    }
  }
  return items.length > 0 ? shapes : [...shapes, emptyNote(width / 2 - 18, -14)];
}
