import {
  between,
  bowed,
  CELL_HEIGHT,
  clamp,
  emptyNote,
  textOf,
  widthFor,
  type Box,
  type Point,
  type Shape,
  type Sheet,
} from './shapes.ts';

const MOST_ROWS = 16;
const MOST_CHIPS = 40;
const ROW_HEIGHT = 32;
const RING_CELL = 36;

function moreNote(count: number, x: number, y: number): Shape[] {
  return count > 0
    ? [{ kind: 'label', key: 'more', role: 'note', text: `… ${count} more`, x, y, anchor: 'start' }]
    : [];
}

function namesAt(sheet: Sheet, index: number): string {
  return sheet.pointers
    .filter(({ target }) => target === index)
    .map(({ name }) => name)
    .join(', ');
}

/** The last item is on top. */
export function drawStack(items: unknown[], sheet: Sheet, room = 16, topLabel = '← top'): Shape[] {
  const hidden = Math.max(0, items.length - MOST_ROWS);
  const width = widthFor(
    items.slice(hidden).map((item) => textOf(item, room)),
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
    const text = textOf(items[index], room);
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

/** An array bent into a circle that runs clockwise, index 0 at the top. */
export function drawRing(items: unknown[], sheet: Sheet): Shape[] {
  if (items.length === 0) return [emptyNote()];
  const width = widthFor(
    items.map((item) => textOf(item, 4)),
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
    text: textOf(item, 4),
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
    const texts = [textOf(key), hasValues ? textOf(value, 28) || 'undefined' : ''];
    const width = widthFor(texts, 40) + 4;
    if (x > 0 && x + width > sheet.width - 12) [x, y] = [0, y + rowHeight];
    const id = typeof key === 'object' && key ? `#${sheet.idOf(key)}` : `${typeof key} ${String(key)}`;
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

/** Numbered slots, each with its chain. An entry is `[key, value]` or `[key]`. */
export function drawBuckets(buckets: [key: unknown, value?: unknown][][], sheet: Sheet): Shape[] {
  if (buckets.length === 0) return [emptyNote()];
  const shapes: Shape[] = [];
  // A faulty table can hold one key twice, and each shape needs a key of its own.
  const copies = new Map<string, number>();
  const shown = buckets.slice(0, MOST_ROWS * 2);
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
