import { fit, powerFit, within, type Line, type Sample } from './fit.ts';

export type Factor = 'none' | 'log log' | 'log' | 'log²';

const { log2 } = Math;

/**
 * The counts with a power of n divided out. At every doubling a logarithm then adds the same amount,
 * its square ever more, and a lower-order term ever less.
 */
interface Rest {
  values: number[];
  largest: number;
  /** What a doubling adds, at the smaller sizes, at the larger ones, and overall. */
  early: Line;
  late: Line;
  whole: Line;
  /** What the last two doublings added, over what the two before them did. */
  bend: number;
  /** The power of log n that the larger sizes follow. */
  exponent: number;
  /** The larger sizes close in on a limit as 1 − 1/√n does, more nearly than they follow a logarithm. */
  isSettling: boolean;
}

function restOf(power: number, samples: Sample[]): Rest {
  const largest = samples[samples.length - 1].n;
  const rest = within(samples, Math.max(256, largest / 16)).map(({ n, value }) => ({
    n,
    value: value / n ** power,
  }));
  const middle = rest.length >> 1;
  const [early, late, whole] = [rest.slice(0, middle + 1), rest.slice(middle), rest].map((part) =>
    fit(part, log2, (value) => value),
  );
  const values = rest.map(({ value }) => value);
  const [a, b, c] = [5, 3, 1].map((back) => values.at(-back) ?? 0);
  // Scaled up, since the fit takes every count for at least 1.
  const { slope: exponent } = powerFit(
    rest.slice(middle).map(({ n, value }) => ({ n: log2(n), value: 1e6 * value })),
  );
  const scatterBy = (x: (n: number) => number): number =>
    fit(rest.slice(middle - 1), x, (value) => value).scatter;
  // Beside n there must be room for log log n, which lies between the two.
  const isSettling = scatterBy((n) => n ** -0.5) < (power === 1 ? 0.6 : 1) * scatterBy(log2);
  return { values, largest, early, late, whole, bend: (c - b) / (b - a), exponent, isSettling };
}

/** Small whole counts, which may rise only every few doublings. Undefined if they rise, but not in order. */
function risesAlone({ values, early, late, whole, exponent }: Rest): boolean | undefined {
  const least = Math.max(0.2, values[values.length - 1] * 0.02);
  const isRising =
    whole.slope >= least && early.slope >= least / 2 && late.slope >= Math.max(0.18, whole.slope / 3);
  // Steeper than this, it is a power of n that has met a ceiling.
  if (!isRising || exponent > 2.8) return false;
  const drops = values.slice(1).some((value, at) => values[at] - value > Math.max(late.slope, whole.slope));
  if (!drops && late.scatter < 2.2 * late.slope) return true;
  return values[values.length - 1] > 2 * values[0] ? undefined : false;
}

/** At least half as fast as a bare logarithm would, and not as a lower-order term fading. */
function risesBesidePower({ values, largest, early, late, bend, isSettling }: Rest, power: number): boolean {
  const least = (values[values.length - 1] * (0.3 + 0.2 * power)) / log2(largest);
  const keepsUp = early.slope >= least / 2 && late.slope > 0.42 * early.slope;
  const endsStraight = bend > 0.9 && late.scatter < late.slope / 4;
  const [a, b, c] = [3, 2, 1].map((back) => (values.at(-back) ?? 0) - (values.at(-back - 1) ?? 0));
  const isFading = isSettling || (c > 0 && c < 0.7 * b && b < 0.7 * a);
  return !isFading && late.slope >= least && late.scatter < 1.4 * late.slope && (keepsUp || endsStraight);
}

/** What multiplies n to this power in the samples, if that is clear. */
export function factorBeside(power: number, samples: Sample[]): Factor | undefined {
  const rest = restOf(power, samples);
  const rises = power === 0 ? risesAlone(rest) : risesBesidePower(rest, power);
  if (!rises) return rises === false ? 'none' : undefined;
  const { largest, early, late, bend, exponent } = rest;
  // The rarer factors differ little from one logarithm, so they need long, smooth series.
  if (late.scatter >= late.slope / 2 || largest < 1024) return 'log';
  if (exponent > 1.65 && late.slope > 1.25 * early.slope && bend > 1.12) return 'log²';
  return power === 1 && largest >= 2048 && late.slope < 0.72 * early.slope && bend < 0.9 ? 'log log' : 'log';
}
