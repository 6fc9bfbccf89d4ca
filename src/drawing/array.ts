import { drawPointers, laneFinder } from './pointers.ts';
import {
  bowed,
  CELL_HEIGHT,
  clamp,
  emptyNote,
  labelWidth,
  textOf,
  textOn,
  widthFor,
  type Shape,
  type Sheet,
  type Tone,
} from './shapes.ts';

/** From one index to another, both included. */
export interface Region {
  from: number;
  to: number;
  label?: string;
  tone?: Tone;
}

export interface ArrayOptions {
  regions?: Region[];
  /** Text above each cell in place of its index; false for none. */
  labels?: unknown[] | false;
  arrows?: [from: number, to: number][];
  bars?: boolean;
  /** Heights stacked on the bars. */
  water?: number[];
  /** The real length, when `items` holds only the start. */
  length?: number;
  /** Indexes to keep in view when the array is too long to show whole. */
  focus?: number[];
  /** How many cells to show of an array too long to show whole. By default, a few around each in focus. */
  window?: number;
  /** How wide a cell grows where there is room. */
  widest?: number;
}

const MOST_CELLS = 48;
const GAP = 4;
const BAR_ROOM = 110;
/** A row that is a little too long reads better shrunk than wrapped. */
const SQUEEZE = 1.15;
const ELIDED = -1;

/** Both ends, and the indexes nearest to those in focus, `count` in all. */
function nearest(recorded: number, focus: number[], count: number): number[] {
  const inRange = focus.filter((index) => index >= -1 && index <= recorded);
  const kept = new Set([0, recorded - 1]);
  for (let reach = 0; kept.size < count; reach++)
    for (const center of inRange.length > 0 ? inRange : [0])
      for (const index of [center + reach, center - reach])
        if (index >= 0 && index < recorded && kept.size < count) kept.add(index);
  return [...kept].sort((a, b) => a - b);
}

/** The indexes to draw: all, or the ends and the neighborhoods in focus. */
function visibleIndexes(recorded: number, length: number, focus: number[], window?: number): number[] {
  const all = Array.from({ length: recorded }, (_, index) => index);
  const centers = [1, recorded - 2, ...focus.slice(0, 6)];
  const nearby = (): number[] =>
    window
      ? nearest(recorded, focus, window)
      : all.filter((index) => centers.some((center) => Math.abs(index - center) <= 2));
  const kept = recorded <= Math.min(MOST_CELLS, 2 * (window ?? MOST_CELLS)) ? all : nearby();
  const withGaps = kept.flatMap((index, at) =>
    at > 0 && index > kept[at - 1] + 1 ? [ELIDED, index] : [index],
  );
  return length > recorded ? [...withGaps, ELIDED] : withGaps;
}

export function drawArray(items: unknown[], sheet: Sheet, options: ArrayOptions = {}): Shape[] {
  const { regions = [], labels, arrows = [], water = [], length = items.length } = options;
  const pointers = sheet.pointers.filter((each): each is { name: string; target: number } =>
    Number.isInteger(each.target),
  );
  const bars = options.bars && items.length > 0 && items.every(Number.isFinite);
  if (bars && items.length > sheet.width / 12) return drawSkyline(items as number[], sheet, pointers);
  const indexes = visibleIndexes(
    items.length,
    length,
    [...new Set([...(options.focus ?? []).slice(0, 3), ...pointers.map(({ target }) => target)])],
    options.window,
  );
  const labelOf = (index: number): string =>
    labels === false ? '' : labels ? textOf(labels[index]) : String(index);
  const needed = Math.max(
    widthFor(
      indexes.map((index) => textOn(sheet, items[index])),
      22,
    ),
    ...indexes.map((index) => labelWidth(labelOf(index))),
  );
  const fitting = Math.floor((sheet.width - 24) / Math.max(indexes.length, 1)) - GAP;
  const cellWidth = bars ? clamp(fitting, 8, 40) : Math.max(needed, Math.min(fitting, options.widest ?? 44));
  const pitch = cellWidth + GAP;
  const rowCount = bars
    ? 1
    : Math.ceil(indexes.length / Math.max(1, Math.floor((sheet.width * SQUEEZE) / pitch)));
  const perRow = Math.ceil(indexes.length / rowCount) || 1;
  const rowHeight = CELL_HEIGHT + 28 + (sheet.pointers.length > 0 ? 42 : 0) + (regions.length > 0 ? 26 : 0);
  const placeOf = (slot: number): { x: number; y: number; row: number } => {
    const row = clamp(Math.floor(slot / perRow), 0, Math.max(rowCount - 1, 0));
    return { x: (slot - row * perRow + 0.5) * pitch, y: row * rowHeight + CELL_HEIGHT / 2, row };
  };
  const slotOf = (index: number): number | undefined => {
    if (index === -1 || index === length) return index === -1 ? -1 : indexes.length;
    return indexes.includes(index) ? indexes.indexOf(index) : undefined;
  };

  const heights = bars ? (items as number[]).map((item, index) => item + (water[index] ?? 0)) : [];
  const [lowest, highest] = [Math.min(0, ...heights), Math.max(0, ...heights)];
  const unit = BAR_ROOM / (highest - lowest || 1);
  const baseline = CELL_HEIGHT + lowest * unit - (labels === false ? 0 : 18);
  const top = bars ? baseline - highest * unit - 22 : labels === false ? -2 : -19;

  const shapes: Shape[] = indexes.flatMap((index, slot): Shape[] => {
    const { x, y } = placeOf(slot);
    if (index === ELIDED) return [{ kind: 'label', key: `gap ${slot}`, role: 'note', text: '…', x, y }];
    const text = textOn(sheet, items[index]);
    const wash = regions.findLast(({ from, to, tone }) => tone && from <= index && index <= to)?.tone;
    const box = {
      kind: 'box',
      key: `cell ${index}`,
      x,
      width: cellWidth,
      text,
      tone: sheet.marks.get(index),
      wash,
      isSlot: true,
    } as const;
    const label: Shape = {
      kind: 'label',
      key: `index ${index}`,
      role: 'index',
      text: labelOf(index),
      x,
      y: y - 29,
    };
    if (!bars) return [{ ...box, y, height: CELL_HEIGHT, look: text === '' ? 'empty' : 'cell' }, label];
    const height = Number(items[index]) * unit;
    const bar: Shape = {
      ...box,
      y: baseline - height / 2,
      height: Math.max(2, Math.abs(height)),
      look: 'bar',
    };
    const fits = labelWidth(labelOf(index)) <= pitch || index % 2 === 0;
    return [bar, ...(fits ? [{ ...label, y: CELL_HEIGHT - 7 }] : [])];
  });
  if (items.length === 0) shapes.push(emptyNote());
  // Water lies behind the bars and fills the gaps beside its own, so that a pool is one body.
  const pools = indexes.flatMap((index, slot): Shape[] => {
    if (!bars || !(water[index] > 0)) return [];
    const height = (water[index] + Math.max(0, Number(items[index]))) * unit;
    const place = { x: placeOf(slot).x, y: baseline - heights[index] * unit + height / 2 };
    const size = { width: pitch + GAP, height };
    return [{ kind: 'box', key: `water ${index}`, look: 'water', text: '', ...place, ...size }];
  });
  shapes.unshift(...pools);
  // A bar's number stands above its box, so the picture needs room over the tallest.
  if (bars)
    shapes.push({ kind: 'label', key: 'headroom', role: 'index', text: '', x: pitch / 2, y: top + 13 });

  for (let row = 0; row < Math.max(rowCount, 1); row++) {
    const inRow = pointers.flatMap(({ name, target }) => {
      const slot = items.length > 0 ? slotOf(target) : undefined;
      const place = slot === undefined ? undefined : placeOf(slot);
      return place?.row === row ? [{ name, x: place.x, y: row * rowHeight + CELL_HEIGHT }] : [];
    });
    shapes.push(...drawPointers(inRow));
    const laneOf = laneFinder();
    regions.forEach(({ from, to, label = '', tone }, number) => {
      const slots = indexes.flatMap((index, slot) =>
        index >= Math.max(from, 0) && index <= to && placeOf(slot).row === row ? [slot] : [],
      );
      if (slots.length === 0 || (tone && !label)) return;
      const [left, right] = [
        placeOf(slots[0]).x - cellWidth / 2,
        placeOf(slots[slots.length - 1]).x + cellWidth / 2,
      ];
      const [middle, half] = [(left + right) / 2, labelWidth(label) / 2];
      // A label that hung over the end of the row would push the whole picture off center.
      const rowWidth = perRow * pitch;
      const x = 2 * half < rowWidth ? clamp(middle, half, rowWidth - half) : middle;
      const y = row * rowHeight + top - 6 - 26 * laneOf(Math.min(left, x - half), Math.max(right, x + half));
      const points = [
        { x: left, y: y + 4 },
        { x: left, y },
        { x: middle, y },
        { x: right, y },
        { x: right, y: y + 4 },
      ];
      shapes.push(
        { kind: 'line', key: `region ${number} ${row}`, role: 'bracket', points, tone },
        {
          kind: 'label',
          key: `region label ${number} ${row}`,
          role: 'note',
          text: label,
          x,
          y: y - 10,
          tone,
        },
      );
    });
  }

  for (const [from, to] of arrows) {
    const [start, end] = [slotOf(from), slotOf(to)];
    if (start === undefined || end === undefined || start === end) continue;
    const [a, b] = [start, end].map(placeOf).map(({ x, row }) => ({ x, y: row * rowHeight + top }));
    const bulge = Math.sign(b.x - a.x) * clamp(Math.abs(b.x - a.x) / 4, 14, 34);
    shapes.push({
      kind: 'line',
      key: `jump ${from} ${to}`,
      role: 'arrow',
      tone: 'look',
      points: bowed(a, b, bulge),
    });
  }
  return shapes;
}

/** Too many bars to label: each thin one stands for the first of a few items. */
function drawSkyline(items: number[], sheet: Sheet, pointers: { name: string; target: number }[]): Shape[] {
  const stride = Math.ceil(items.length / (sheet.width / 4));
  const pitch = (sheet.width - 40) / Math.ceil(items.length / stride);
  const lowest = Math.min(0, ...items);
  const unit = BAR_ROOM / (Math.max(...items) - lowest || 1);
  const xOf = (index: number): number => (Math.floor(index / stride) + 0.5) * pitch;
  const shapes: Shape[] = [];
  for (let index = 0; index < items.length; index += stride) {
    const height = Math.max(1, (items[index] - lowest) * unit);
    const tone = sheet.marks.get(index);
    shapes.push({
      kind: 'box',
      key: `bar ${index}`,
      look: 'bar',
      text: '',
      x: xOf(index),
      y: -height / 2,
      width: pitch - 1,
      height,
      tone,
    });
  }
  const inRange = pointers.filter(({ target }) => target >= 0 && target <= items.length);
  return [...shapes, ...drawPointers(inRange.map(({ name, target }) => ({ name, x: xOf(target), y: 0 })))];
}
