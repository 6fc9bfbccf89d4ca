import { fit, logOfCount, powerFit, within, type Sample } from './fit.ts';
import { factorBeside, type Factor } from './logarithms.ts';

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

/** A power of n, the slopes on a log-log plot that it can have, and its classes by their logarithms. */
interface Band {
  power: number;
  slopes: [number, number];
  classes: Partial<Record<Factor, Growth>>;
}

/** Between the bands, no class is claimed. */
const BANDS: Band[] = [
  { power: 0, slopes: [-Infinity, 0.36], classes: { none: '1', log: 'log n', 'log²': 'log² n' } },
  { power: 0.5, slopes: [0.4, 0.63], classes: { none: '√n' } },
  {
    power: 1,
    slopes: [0.85, 1.36],
    classes: { none: 'n', 'log log': 'n log log n', log: 'n log n', 'log²': 'n log² n' },
  },
  { power: 1.5, slopes: [1.42, 1.6], classes: { none: 'n√n' } },
  { power: 2, slopes: [1.75, 2.4], classes: { none: 'n²', log: 'n² log n' } },
  { power: 3, slopes: [2.6, 3.45], classes: { none: 'n³' } },
  { power: 4, slopes: [3.6, 4.7], classes: { none: 'n⁴' } },
];
const WORST_SCATTER = 0.25;
/** How far a slope may exceed its power with no logarithm to explain it. */
const STEEPEST_PLAIN = 0.26;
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
  if ((!band || band.power < 1) && isLinearPlusConstant(samples)) return 'n';
  if (!band || scatter > WORST_SCATTER * (band.power < 1 ? 2 : 1)) return undefined;
  const factor = band.classes.log ? factorBeside(band.power, samples) : 'none';
  if (!factor || (factor === 'none' && band.classes.log && slope >= band.power + STEEPEST_PLAIN))
    return undefined;
  return band.classes[factor];
}

/** A large constant flattens the slope, but not what each further item adds. */
function isLinearPlusConstant(samples: Sample[]): boolean {
  const last = samples.slice(-4);
  const rates = last.slice(1).map(({ n, value }, at) => (value - last[at].value) / (n - last[at].n));
  return last[3].n >= 128 && Math.min(...rates) > 0 && Math.max(...rates) < Math.min(...rates) * 1.1;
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
