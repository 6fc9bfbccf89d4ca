import type { Sample } from '../../src/engine/measure/fit.ts';
import { CURVES, type Growth } from '../../src/engine/measure/growth.ts';
import { FRAME, pointOn, type Axes } from './axes.ts';

/** A class's curve, to compare a series with. */
export interface Guide {
  growth: Growth;
  label: string;
  path: string;
  /** Where it leaves the frame. */
  x: number;
  y: number;
  leavesByTop: boolean;
}

const SEGMENTS = 24;
const [LETTER_WIDTH, LINE_HEIGHT] = [5.5, 12];
/** Below it, log log n is negative. */
const SMALLEST_SIZE = 2;

/** The curve of a class, multiplied by `factor`. */
export function guideOf(axes: Axes, growth: Growth, factor = 1): Guide {
  const { x, y } = axes;
  const sampleAt = (place: number): Sample => {
    const n = x.valueAt(place);
    return { n, value: factor * CURVES[growth](n) };
  };
  const start = Math.max(FRAME.left, x.place(SMALLEST_SIZE));
  let end = FRAME.right;
  while (end > start && sampleAt(end).value > y.end) end = Math.max(start, end - 0.25);
  const samples = Array.from({ length: SEGMENTS + 1 }, (_, index) =>
    sampleAt(start + ((end - start) * index) / SEGMENTS),
  );
  const leavesByTop = end < FRAME.right;
  return {
    growth,
    label: growth === 'exponential' ? '2ⁿ' : growth,
    path: `M${samples.map((sample) => pointOn(axes, sample)).join('L')}`,
    x: end,
    y: leavesByTop ? FRAME.top : y.place(sampleAt(end).value),
    leavesByTop,
  };
}

function collide(a: Guide, b: Guide): boolean {
  const room = (LETTER_WIDTH * (a.label.length + b.label.length)) / 2 + LETTER_WIDTH;
  if (a.leavesByTop !== b.leavesByTop) return false;
  return a.leavesByTop ? Math.abs(a.x - b.x) < room : Math.abs(a.y - b.y) < LINE_HEIGHT;
}

/** Leaves out those that hug the left edge. Of two for one class, or whose labels would overlap, the earlier stays. */
export function legible(guides: Guide[]): Guide[] {
  const kept: Guide[] = [];
  for (const guide of guides.filter(({ x }) => x > FRAME.left + LINE_HEIGHT))
    if (!kept.some((other) => other.growth === guide.growth || collide(guide, other))) kept.push(guide);
  return kept;
}
