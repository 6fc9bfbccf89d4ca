import {
  between,
  bowed,
  emptyNote,
  textOn,
  widthFor,
  type Box,
  type Point,
  type Shape,
  type Sheet,
} from './shapes.ts';

const RING_CELL = 36;

/** An array bent into a circle that runs clockwise, index 0 at the top. */
export function drawRing(items: unknown[], sheet: Sheet): Shape[] {
  if (items.length === 0) return [emptyNote()];
  const width = widthFor(
    items.map((item) => textOn(sheet, item, 4)),
    RING_CELL,
  );
  const radius = Math.max(70, (items.length * (Math.hypot(width, RING_CELL) + 12)) / (2 * Math.PI));
  /** The point that is `gap` beyond a cell's outer edge, or inside its inner edge if negative. */
  const beside = (index: number, gap: number): Point => {
    const angle = (2 * Math.PI * index) / items.length;
    const [dx, dy] = [Math.sin(angle), -Math.cos(angle)];
    const toEdge = Math.min(width / Math.abs(dx), RING_CELL / Math.abs(dy)) / 2;
    const distance = radius + Math.sign(gap) * toEdge + gap;
    return { x: dx * distance, y: dy * distance };
  };
  const boxes = items.map((item, index): Box => ({
    kind: 'box',
    key: `cell ${index}`,
    look: 'cell',
    ...beside(index, 0),
    width,
    height: RING_CELL,
    text: textOn(sheet, item, 4),
    tone: sheet.marks.get(index),
  }));
  return boxes.flatMap((box, index): Shape[] => {
    const [start, end] = between(box, boxes[(index + 1) % boxes.length], 3);
    const rim: Shape = { kind: 'line', key: `rim ${index}`, role: 'arrow', points: bowed(start, end, 3) };
    const names = sheet.pointers.filter(({ target }) => target === index).map(({ name }) => name);
    return [
      ...(boxes.length > 1 ? [rim] : []),
      box.text === '' ? { ...box, look: 'empty' } : box,
      { kind: 'label', key: `index ${index}`, role: 'index', text: String(index), ...beside(index, -10) },
      ...ringPointers(names, beside(index, 16), beside(index, 4), beside(index, 25)),
    ];
  });
}

/** One arrow at a cell, with its names listed away from the ring's center. */
function ringPointers(names: string[], from: Point, to: Point, { x, y }: Point): Shape[] {
  if (names.length === 0) return [];
  const anchor = Math.abs(x) < 12 ? undefined : x > 0 ? 'start' : 'end';
  return [
    { kind: 'line', key: `arrow ${names[0]}`, role: 'pointer', points: [from, to] },
    ...names.map((name, line): Shape => ({
      kind: 'label',
      key: `pointer ${name}`,
      role: 'pointer',
      text: name,
      x,
      y: y + (y < 0 ? -15 : 15) * line,
      anchor,
    })),
  ];
}
