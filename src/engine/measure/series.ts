import type { Problem } from '../problem.ts';
import { Random } from '../random.ts';
import type { Sample } from './fit.ts';
import { classify, type Growth } from './growth.ts';
import { MEASURE_BUDGET, type Budget, type Counts, type Metered } from './meter.ts';
import { timeClassOf } from './parts.ts';
import type { Profile } from './tally.ts';

export interface Point extends Counts {
  n: number;
}

export interface Series {
  label: string;
  points: Point[];
  time?: Growth;
  space?: Growth;
  /** What ended the series before the largest size. It is abrupt if the smaller sizes gave no sign of it. */
  cutBy?: Problem & { n: number; isAbrupt?: boolean };
}

/** A point with the steps of each site. It stays in the worker. */
export interface ProfiledPoint extends Point {
  profile: Profile;
  /** The costliest single call, where `steps` is an average over several. */
  peak: number;
}

export interface ProfiledSeries extends Series {
  points: ProfiledPoint[];
}

/** One counted call, or `per` of them in a row. */
export interface Run extends Metered<unknown> {
  per?: number;
  peak?: number;
  /** How many items the input had, where that is not about n. */
  built?: number;
  /** The problem came from building the input. */
  isSetup?: boolean;
}

/** Builds an input of size n and counts the work on it. */
export type Trial = (n: number, random: Random, budget: Budget) => Promise<Run>;

const DOUBLING = [4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096];
/** For an input that costs nothing to build, where the work is slight too. */
const LEAPING = [2 ** 14, 2 ** 16, 2 ** 18, 2 ** 20];
/** For code too slow to get far by doubling. */
const CREEPING = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 24, 26, 28, 32, 36, 40, 44, 48, 56];
export const LARGEST_SIZE = 4096;
const SLIGHT_STEPS = 1000;
const MOST_REPEATS = 24;
const STEPS_FOR_REPEATS = 120_000;

export const timeOf = (points: Point[]): Sample[] => points.map(({ n, steps }) => ({ n, value: steps }));
export const spaceOf = (points: Point[]): Sample[] =>
  points.map(({ n, cells, depth }) => ({ n, value: cells + depth }));

export const isLimit = ({ kind }: Problem): boolean =>
  kind === 'steps' || kind === 'stack' || kind === 'memory';

/** Without its profiles, to be sent to the page. */
export function plainSeries(series: ProfiledSeries, label = series.label): Series {
  return {
    ...series,
    label,
    points: series.points.map(({ n, steps, cells, depth }) => ({ n, steps, cells, depth })),
  };
}

/** Counts a trial at growing sizes, until the budget ends it, and names the classes. */
export async function measureSeries(
  label: string,
  trial: Trial,
  budget = MEASURE_BUDGET,
  largest = LARGEST_SIZE,
): Promise<ProfiledSeries> {
  const upTo = (sizes: number[]): number[] => sizes.filter((n) => n <= largest);
  let series = await climb(upTo(largest < 64 ? CREEPING : [...DOUBLING, ...LEAPING]), trial, budget);
  const { cutBy } = series;
  const isSlow = cutBy && isLimit(cutBy) && cutBy.n <= 64 && !(cutBy.kind === 'stack' && cutBy.isAbrupt);
  if (isSlow && largest >= 64) {
    series = await climb(
      CREEPING.filter((n) => n < cutBy.n),
      trial,
      budget,
    );
    series.cutBy ??= cutBy;
  }
  return { label, ...series, time: timeClassOf(series.points), space: classify(spaceOf(series.points)) };
}

/** Whether even a runaway continuation of the last two points would have stayed within the limit. */
export function isAbrupt(
  points: Point[],
  { problem, isSetup }: Run,
  { steps, depth = Infinity }: Budget,
): boolean {
  if (!problem || !isLimit(problem) || (isSetup && points.length > 2)) return false;
  const { kind } = problem;
  const [earlier, latest] = points.slice(-2).map((point) => (kind === 'stack' ? point.depth : point.steps));
  if (latest === undefined) return !(earlier > 30);
  return 4 * latest * Math.max(2, latest / earlier) ** 3 < (kind === 'stack' ? depth : steps);
}

/** Whether more repeats would hardly move the average. */
function agree(runs: Counts[]): boolean {
  const spread = (values: number[]): number => Math.max(...values) / Math.min(...values);
  const worst = Math.max(
    spread(runs.map(({ steps }) => steps)),
    spread(runs.map(({ cells, depth }) => cells + depth)),
  );
  return runs.length >= 4 ? worst <= 1.05 : runs.length >= 2 && runs[0].steps > 250 && worst <= 1.01;
}

/** The same seeds at each size, whichever stage of a search asks. */
export function runAt(
  n: number,
  repeat: number,
  trial: Trial,
  budget: Budget,
): Promise<Run & { isRandom: boolean }> {
  const seed = n * MOST_REPEATS + repeat;
  const random = new Random(seed);
  return trial(n, random, { ...budget, seed: ~seed }).then((run) => ({
    ...run,
    isRandom: random.draws > 0 || run.wasRandom,
  }));
}

/** The average of some runs, for each call. */
export function pointOf(n: number, runs: Run[]): ProfiledPoint {
  const calls = runs.reduce((sum, { per = 1 }) => sum + per, 0);
  const mean = (count: (run: Run) => number, over = calls): number =>
    Math.round((10 * runs.reduce((sum, run) => sum + count(run), 0)) / over) / 10;
  const [steps, hits] = (['steps', 'hits'] as const).map((count) =>
    runs[0].profile[count].map(
      (_, site) => runs.reduce((sum, { profile }) => sum + profile[count][site], 0) / calls,
    ),
  );
  return {
    n,
    steps: mean((run) => run.steps),
    cells: mean((run) => run.cells),
    depth: mean((run) => run.depth, runs.length),
    peak: mean((run) => run.peak ?? run.steps, runs.length),
    profile: { ...runs[0].profile, steps, hits },
  };
}

async function climb(sizes: number[], trial: Trial, budget: Budget): Promise<Omit<ProfiledSeries, 'label'>> {
  const points: ProfiledPoint[] = [];
  const totals: Point[] = [];
  for (const n of sizes) {
    const [earlier, latest] = totals.slice(-2).map(({ steps }) => steps);
    if (n > LARGEST_SIZE && totals[DOUBLING.length - 1].steps > SLIGHT_STEPS) break;
    if (totals.length >= 6 && latest * (latest / earlier) > budget.steps * 1.1) {
      return { points, cutBy: { n, kind: 'steps', message: 'It would take too many steps.' } };
    }
    const runs: Run[] = [];
    // Random inputs are averaged, for as long as repeats are cheap.
    for (let spent = 0; runs.length < MOST_REPEATS && spent < STEPS_FOR_REPEATS;) {
      const run = await runAt(n, runs.length, trial, budget);
      if (run.problem) {
        const abrupt = isAbrupt(totals, run, budget);
        return { points, cutBy: { ...run.problem, n, isAbrupt: abrupt } };
      }
      runs.push(run);
      spent += run.steps + 2 * (run.built ?? n);
      if (!run.isRandom || agree(runs)) break;
    }
    points.push(pointOf(n, runs));
    totals.push({
      ...points[points.length - 1],
      steps: runs.reduce((sum, run) => sum + run.steps, 0) / runs.length,
    });
  }
  return { points };
}
