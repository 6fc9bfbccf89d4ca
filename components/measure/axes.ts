import { scaleLinear, scaleLog } from 'd3-scale';
import type { Sample } from '../../src/engine/measure/fit.ts';

export type Scale = 'logarithmic' | 'ordinary';

export const [WIDTH, HEIGHT] = [340, 250];
export const FRAME = { left: 40, right: WIDTH - 62, top: 30, bottom: HEIGHT - 36 };

export interface Axis {
  /** Where a number lies in the picture. */
  place(value: number): number;
  /** The number that lies there. */
  valueAt(place: number): number;
  end: number;
  ticks: number[];
}

export interface Axes {
  x: Axis;
  y: Axis;
  /** The samples of each series that fall within them. */
  lines: Sample[][];
}

const ACROSS = [FRAME.left, FRAME.right];
const UPWARD = [FRAME.bottom, FRAME.top];
/** An ordinary axis reaches at least this size, however soon a series ends. */
const LEAST_REACH = 16;

const powersOf = (base: number, from: number, to: number): number[] =>
  Array.from({ length: 21 }, (_, power) => base ** power).filter((tick) => tick >= from && tick <= to);

/** Each class is a line of its own steepness. */
function logarithmicAxes(lines: Sample[][]): Axes {
  const sizes = lines.flat().map(({ n }) => n);
  const [smallest, largest] = [Math.min(...sizes), Math.max(...sizes)];
  const top = 10 ** Math.ceil(Math.log10(Math.max(100, ...lines.flat().map(({ value }) => value))));
  const [x, y] = [scaleLog([smallest, largest], ACROSS), scaleLog([1, top], UPWARD)];
  const base = largest > 4096 ? 10 : largest > 64 ? 4 : 2;
  return {
    x: { place: x, valueAt: x.invert, end: largest, ticks: powersOf(base, smallest, largest) },
    y: { place: (value) => y(Math.max(1, value)), valueAt: y.invert, end: top, ticks: powersOf(10, 1, top) },
    lines,
  };
}

/** They end with the shortest series, which would otherwise be pressed against the left edge. */
function ordinaryAxes(all: Sample[][]): Axes {
  const reach = Math.max(LEAST_REACH, Math.min(...all.map((line) => line.at(-1)?.n ?? Infinity)));
  const lines = all.map((line) => line.filter(({ n }) => n <= reach));
  const largest = Math.max(...lines.flat().map(({ n }) => n));
  const x = scaleLinear([0, largest], ACROSS);
  const y = scaleLinear([0, Math.max(5, ...lines.flat().map(({ value }) => value))], UPWARD).nice(5);
  return {
    x: { place: x, valueAt: x.invert, end: largest, ticks: x.ticks(4) },
    y: { place: y, valueAt: y.invert, end: y.domain()[1], ticks: y.ticks(5) },
    lines,
  };
}

export const AXES: Record<Scale, (lines: Sample[][]) => Axes> = {
  logarithmic: logarithmicAxes,
  ordinary: ordinaryAxes,
};

export const pointOn = ({ x, y }: Axes, { n, value }: Sample): string =>
  `${x.place(n).toFixed(1)} ${y.place(value).toFixed(1)}`;
