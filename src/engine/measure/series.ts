import type { Problem } from '../problem.ts';
import { Random } from '../random.ts';
import { classify, type Growth, type Sample } from './growth.ts';
import { MEASURE_BUDGET, type Budget, type Counts, type Metered } from './meter.ts';

export interface Point extends Counts {
  n: number;
}

export interface Series {
  label: string;
  points: Point[];
  time?: Growth;
  space?: Growth;
  /** What ended the series before the largest size. */
  cutBy?: Problem & { n: number };
  /** Why it was not started. */
  refusal?: string;
}

/** Builds an input of size n and counts one call on it. */
export type Trial = (
  n: number,
  random: Random,
  budget: Budget,
) => Promise<Metered<unknown> & { per?: number }>;

const DOUBLING = [4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096];
/** For code too slow to get far by doubling. */
const CREEPING = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 24, 26, 28, 32, 36, 40, 44, 48, 56];
const MOST_REPEATS = 24;
const FEWEST_REPEATS = 4;
const STEADY_SPREAD = 1.05;
const STEPS_FOR_REPEATS = 120_000;

export const timeOf = (points: Point[]): Sample[] => points.map(({ n, steps }) => ({ n, value: steps }));
export const spaceOf = (points: Point[]): Sample[] =>
  points.map(({ n, cells, depth }) => ({ n, value: cells + depth }));

/** Counts a trial at growing sizes, until the budget ends it, and names the classes. */
export async function measureSeries(
  label: string,
  trial: Trial,
  budget = MEASURE_BUDGET,
  largest = Infinity,
): Promise<Series> {
  const upTo = (sizes: number[]): number[] => sizes.filter((n) => n <= largest);
  let series = await climb(label, upTo(largest < 64 ? CREEPING : DOUBLING), trial, budget);
  if (series.cutBy?.kind === 'steps' && series.cutBy.n <= 64 && largest >= 64) {
    series = await climb(label, CREEPING, trial, budget);
  }
  return { ...series, time: classify(timeOf(series.points)), space: classify(spaceOf(series.points)) };
}

/** Whether more repeats would hardly move the average. */
function agree(runs: Counts[]): boolean {
  const isSteady = (values: number[]): boolean => Math.max(...values) <= Math.min(...values) * STEADY_SPREAD;
  return (
    runs.length >= FEWEST_REPEATS &&
    isSteady(runs.map(({ steps }) => steps)) &&
    isSteady(runs.map(({ cells, depth }) => cells + depth))
  );
}

async function climb(label: string, sizes: number[], trial: Trial, budget: Budget): Promise<Series> {
  const points: Point[] = [];
  const totals: number[] = [];
  for (const n of sizes) {
    const [earlier, latest] = totals.slice(-2);
    if (totals.length >= 6 && latest * (latest / earlier) > budget.steps * 1.1) {
      return { label, points, cutBy: { n, kind: 'steps', message: 'It would take too many steps.' } };
    }
    const runs: (Counts & { per?: number })[] = [];
    // Random inputs are averaged, for as long as repeats are cheap.
    for (let spent = 0; runs.length < MOST_REPEATS && spent < STEPS_FOR_REPEATS;) {
      const seed = n * MOST_REPEATS + runs.length;
      const random = new Random(seed);
      const run = await trial(n, random, { ...budget, seed: ~seed });
      if (run.problem) return { label, points, cutBy: { ...run.problem, n } };
      runs.push(run);
      spent += run.steps + 2 * n;
      if ((random.draws === 0 && !run.wasRandom) || agree(runs)) break;
    }
    const mean = (count: keyof Counts, per = 1): number =>
      Math.round((10 * runs.reduce((sum, run) => sum + run[count], 0)) / runs.length / per) / 10;
    totals.push(mean('steps'));
    points.push({
      n,
      steps: mean('steps', runs[0].per),
      cells: mean('cells', runs[0].per),
      depth: mean('depth'),
    });
  }
  return { label, points };
}
