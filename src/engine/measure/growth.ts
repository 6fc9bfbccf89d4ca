const { log2, sqrt } = Math;

/** From the slowest growing to the fastest. */
export const CURVES = {
  '1': () => 1,
  'log n': (n) => log2(n),
  'log² n': (n) => log2(n) ** 2,
  '√n': (n) => sqrt(n),
  n: (n) => n,
  'n log log n': (n) => n * log2(log2(n)),
  'n log n': (n) => n * log2(n),
  'n log² n': (n) => n * log2(n) ** 2,
  'n√n': (n) => n * sqrt(n),
  'n²': (n) => n ** 2,
  'n² log n': (n) => n ** 2 * log2(n),
  'n³': (n) => n ** 3,
  'n⁴': (n) => n ** 4,
  exponential: (n) => 2 ** n,
} satisfies Record<string, (n: number) => number>;

export type Growth = keyof typeof CURVES;
export const GROWTH_CLASSES = Object.keys(CURVES) as Growth[];

export interface Sample {
  n: number;
  value: number;
}

/** A power of n, the slopes on a log-log plot that it can have, and its classes by their logarithms. */
interface Band {
  power: number;
  slopes: [number, number];
  classes: [plain: Growth, timesLog?: Growth, timesLogSquared?: Growth];
}

/** Between the bands, no class is claimed. */
const BANDS: Band[] = [
  { power: 0, slopes: [-Infinity, 0.36], classes: ['1', 'log n', 'log² n'] },
  { power: 0.5, slopes: [0.4, 0.63], classes: ['√n'] },
  { power: 1, slopes: [0.85, 1.36], classes: ['n', 'n log n', 'n log² n'] },
  { power: 1.5, slopes: [1.42, 1.6], classes: ['n√n'] },
  { power: 2, slopes: [1.75, 2.4], classes: ['n²', 'n² log n'] },
  { power: 3, slopes: [2.6, 3.45], classes: ['n³'] },
  { power: 4, slopes: [3.6, 4.7], classes: ['n⁴'] },
];
const WORST_SCATTER = 0.25;
/** No polynomial that can be counted is this steep. */
const RUNAWAY_SLOPE = 5.2;

export function bigO(growth: Growth | undefined): string {
  return growth === undefined ? 'no clear class' : growth === 'exponential' ? growth : `O(${growth})`;
}

export const isAbove = (a: Growth, b: Growth): boolean =>
  GROWTH_CLASSES.indexOf(a) > GROWTH_CLASSES.indexOf(b);

export const highestOf = (classes: Growth[]): Growth =>
  classes.reduce((highest, each) => (isAbove(each, highest) ? each : highest), '1');

/** A class's slope on a log-log plot, at the sizes that are measured. */
export const slopeOf = (growth: Growth): number => log2(CURVES[growth](1000) / CURVES[growth](500));

interface Line {
  slope: number;
  /** The largest distance of a point from the line. */
  scatter: number;
}

function fit(samples: Sample[], x: (n: number) => number, y: (value: number) => number): Line {
  const points = samples.map(({ n, value }) => [x(n), y(value)]);
  const [meanX, meanY] = [0, 1].map(
    (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length,
  );
  const centered = points.map(([px, py]) => [px - meanX, py - meanY]);
  const slope =
    centered.reduce((sum, [dx, dy]) => sum + dx * dy, 0) / centered.reduce((sum, [dx]) => sum + dx * dx, 0);
  return { slope, scatter: Math.max(...centered.map(([dx, dy]) => Math.abs(dy - slope * dx))) };
}

const logOfCount = (value: number): number => Math.log(Math.max(value, 1));
const powerFit = (samples: Sample[]): Line => fit(samples, Math.log, logOfCount);

/** The samples from the largest size down to a fraction of it. */
function within(samples: Sample[], span: number): Sample[] {
  return samples.filter(({ n }) => n >= samples[samples.length - 1].n / span);
}

/** The larger sizes, where lower-order terms have faded. */
function tailOf(samples: Sample[]): Sample[] {
  const largest = samples[samples.length - 1].n;
  return within(samples, largest > 4096 ? 256 : largest > 1024 ? 16 : largest > 128 ? 8 : 4);
}

/** The power of n that the larger sizes follow: 1 for linear, 2 for quadratic. */
export function exponentOf(samples: Sample[]): number {
  return powerFit(tailOf(samples)).slope;
}

/** The class that the samples follow, or undefined if none fits clearly. */
export function classify(samples: Sample[]): Growth | undefined {
  if (isExponential(samples)) return 'exponential';
  if (samples.length < 4) return undefined;
  const { slope, scatter } = powerFit(tailOf(samples));
  const band = BANDS.find(({ slopes: [low, high] }) => slope >= low && slope < high);
  if (!band || scatter > WORST_SCATTER * (band.power < 1 ? 2 : 1)) return undefined;
  return band.classes.length > 1 ? withLogarithms(samples, band, slope) : band.classes[0];
}

function isExponential(samples: Sample[]): boolean {
  if (samples.length < 3) return false;
  const upper = samples.slice(Math.min(Math.floor(samples.length / 3), samples.length - 3));
  const middle = upper.length >> 1;
  const [early, late] = [upper.slice(0, middle + 1), upper.slice(middle)].map((half) => powerFit(half).slope);
  if (late > RUNAWAY_SLOPE && late > early * 1.1 && early > 1.5) return true;
  const [power, straight] = [powerFit(upper), fit(upper, (n) => n, logOfCount)];
  return upper.length >= 4 && power.slope > 3.3 && straight.scatter < power.scatter / 2;
}

/**
 * With the power of n divided out, a logarithm adds the same amount at every doubling, its square
 * adds ever more, and a lower-order term ever less.
 */
function withLogarithms(samples: Sample[], { power, classes }: Band, slope: number): Growth | undefined {
  const [plain, timesLog, timesLogSquared] = classes;
  const largest = samples[samples.length - 1].n;
  const rest = within(samples, Math.max(256, largest / 16)).map(({ n, value }) => ({
    n,
    value: value / n ** power,
  }));
  const middle = rest.length >> 1;
  const [early, late, whole] = [rest.slice(0, middle + 1), rest.slice(middle), rest].map((part) =>
    fit(part, log2, (value) => value),
  );
  const last = rest[rest.length - 1].value;
  const least = power === 0 ? Math.max(0.2, last * 0.02) : (last * (0.3 + 0.2 * power)) / log2(largest);
  const keeps = late.slope / early.slope;
  const isSmooth = late.scatter < late.slope / 2;
  const rises =
    power === 0
      ? whole.slope >= least && late.slope >= Math.max(0.18, whole.slope / 3)
      : late.slope >= least && early.slope >= least / 2 && keeps > 0.42 && late.scatter < 1.4 * late.slope;
  if (!rises) return slope < power + 0.26 ? plain : undefined;
  const logarithms = powerFit(
    rest.slice(middle).map(({ n, value }) => ({ n: log2(n), value: 1e6 * value })),
  ).slope;
  // Steeper still, it is a power of n that has met a ceiling.
  if (power === 0 && logarithms > 2.8) return slope < 0.26 ? plain : undefined;
  const [a, b, c] = [5, 3, 1].map((back) => rest.at(-back)?.value ?? 0);
  const bend = (c - b) / (b - a);
  if (logarithms > 1.65 && keeps > 1.25 && bend > 1.12 && isSmooth && largest >= 1024) return timesLogSquared;

  const keepsSlowing = keeps < 0.72 && bend < 0.9;
  return power === 1 && keepsSlowing && isSmooth && largest >= 2048 ? 'n log log n' : timesLog;
}
