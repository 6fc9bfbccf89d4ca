const GROWTH_CLASSES = ['1', 'log n', '√n', 'n', 'n log n', 'n²', 'n³', 'exponential'] as const;
export type Growth = (typeof GROWTH_CLASSES)[number];

export interface Sample {
  n: number;
  value: number;
}

export const CURVES: Record<Growth, (n: number) => number> = {
  '1': () => 1,
  'log n': (n) => Math.log2(n),
  '√n': (n) => Math.sqrt(n),
  n: (n) => n,
  'n log n': (n) => n * Math.log2(n),
  'n²': (n) => n ** 2,
  'n³': (n) => n ** 3,
  exponential: (n) => 2 ** n,
};

/** Slopes on a log-log plot. Between the bands, no class is claimed. */
const BANDS: [Growth, number, number][] = [
  ['√n', 0.4, 0.6],
  ['n', 0.85, 1.05],
  ['n log n', 1.05, 1.27],
  ['n²', 1.75, 2.14],
  ['n³', 2.6, 3.3],
];
const STEEPEST_LOGARITHM = 0.26;
const WORST_SCATTER = 0.25;

export function bigO(growth: Growth | undefined): string {
  return growth === undefined ? 'no clear class' : growth === 'exponential' ? growth : `O(${growth})`;
}

interface Line {
  slope: number;
  /** The largest distance of a point from the line. */
  scatter: number;
}

function fit(samples: Sample[], x: (n: number) => number, y: (value: number) => number): Line {
  const points = samples.map(({ n, value }) => [x(n), y(Math.max(value, 1))]);
  const mean = (axis: number): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  const centered = points.map(([px, py]) => [px - mean(0), py - mean(1)]);
  const slope =
    centered.reduce((sum, [dx, dy]) => sum + dx * dy, 0) / centered.reduce((sum, [dx]) => sum + dx * dx, 0);
  return { slope, scatter: Math.max(...centered.map(([dx, dy]) => Math.abs(dy - slope * dx))) };
}

/** The larger sizes, where lower-order terms have faded. */
function tailOf(samples: Sample[]): Sample[] {
  const largest = samples[samples.length - 1].n;
  const span = largest > 128 ? 16 : 4;
  return samples.filter(({ n }) => n >= largest / span);
}

/** The power of n that the larger sizes follow: 1 for linear, 2 for quadratic. */
export function exponentOf(samples: Sample[]): number {
  return fit(tailOf(samples), Math.log, Math.log).slope;
}

/** The class that the samples follow, or undefined if none fits clearly. */
export function classify(samples: Sample[]): Growth | undefined {
  if (samples.length < 4) return undefined;
  if (isExponential(samples)) return 'exponential';
  const { slope, scatter } = fit(tailOf(samples), Math.log, Math.log);
  if (scatter > WORST_SCATTER * (slope < STEEPEST_LOGARITHM ? 2 : 1)) return undefined;
  if (slope < STEEPEST_LOGARITHM) return constantOrLogarithmic(samples);
  return BANDS.find(([, low, high]) => slope >= low && slope < high)?.[0];
}

function isExponential(samples: Sample[]): boolean {
  const upper = samples.slice(Math.floor(samples.length / 3));
  const power = fit(upper, Math.log, Math.log);
  const straight = fit(upper, (n) => n, Math.log);
  return upper.length >= 4 && power.slope > 3.3 && straight.scatter < power.scatter;
}

/** A logarithm adds about the same amount at every doubling, without leveling off. */
function constantOrLogarithmic(samples: Sample[]): Growth {
  const largest = samples[samples.length - 1];
  const perDoubling = (from: number): number =>
    fit(
      samples.filter(({ n }) => n >= from),
      Math.log2,
      (value) => value,
    ).slope;
  const overall = perDoubling(largest.n / 256);
  const rises = overall >= Math.max(0.25, largest.value * 0.02) && perDoubling(largest.n / 16) >= overall / 3;
  return rises ? 'log n' : '1';
}

/** Whether the samples grow no faster than `bound`. Better always passes. */
export function isWithin(samples: Sample[], bound: Growth): boolean {
  if (bound === 'exponential') return true;
  const growth = classify(samples);
  if (growth) return GROWTH_CLASSES.indexOf(growth) <= GROWTH_CLASSES.indexOf(bound);
  const ceiling = BANDS.find(([name]) => name === bound)?.[2] ?? (bound === '1' ? 0.05 : STEEPEST_LOGARITHM);
  return samples.length >= 4 && exponentOf(samples) < ceiling;
}
