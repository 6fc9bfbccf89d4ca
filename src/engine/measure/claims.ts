import type { Families } from '../inputs/families.ts';
import { ProblemError } from '../problem.ts';
import type { Program } from '../program.ts';
import type { Random } from '../random.ts';
import { Loader } from '../runtime/loader.ts';
import { MEASURE_BUDGET, Meter } from './meter.ts';
import { Search } from './search.ts';
import { plainSeries, type Series } from './series.ts';

/** Builds an input of size n, uncounted, and returns the call to count. */
export type Prepare = (n: number, random: Random, every: Families) => () => unknown;

export interface CostInput {
  prepare: Prepare;
  /** For a bound in other letters than n: their values at size n. */
  sizes?: (n: number) => Record<string, number>;
  /** For an amortized bound: the call makes n operations, and is divided by n. */
  amortized?: boolean;
  /** The largest n to try, where building the input is the slow part. */
  largest?: number;
}

/** Inputs by export (`binarySearch`, `Stack.push`), then by case. */
export type CostInputs = Record<string, Record<string, Prepare | CostInput>>;

export interface MeasuredCase {
  name: string;
  case: string;
  series: Series;
  /** The values of the bound's letters at each point. */
  sizes: Record<string, number>[];
}

const SHORTLIST = 4;

/** Measures every case in a program whose default export is `CostInputs`, on its costliest families. */
export async function measureClaims(program: Program): Promise<MeasuredCase[]> {
  const meter = new Meter();
  const inputs = (await new Loader(program, meter).load()).default as CostInputs;
  const measured: MeasuredCase[] = [];
  for (const [name, cases] of Object.entries(inputs)) {
    for (const [caseName, given] of Object.entries(cases)) {
      const { prepare, sizes, amortized, largest }: CostInput =
        typeof given === 'function' ? { prepare: given } : given;
      let wasCalled = false;
      const search = new Search(
        async (n, families, budget) => {
          const counted = meter.count(prepare(n, families.random, families), budget);
          wasCalled ||= name in counted.entered;
          return { ...counted, per: amortized ? n : 1 };
        },
        { budget: MEASURE_BUDGET, largest, isSpent: () => false },
      );
      await search.explore(Infinity);
      if (!wasCalled) {
        throw new ProblemError({
          kind: 'error',
          message: `The ${caseName} input for ${name} never calls it.`,
        });
      }
      const [slowest = search.candidates[0]] = await search.shortlist('time', SHORTLIST);
      const [largestInSpace = slowest] = (await search.shortlist('space', SHORTLIST)).filter(
        ({ isRandom }) => !isRandom,
      );
      for (const candidate of new Set([slowest, largestInSpace])) {
        const series = plainSeries(await search.climb(candidate));
        measured.push({
          name,
          case: caseName,
          series,
          sizes: series.points.map(({ n }) => ({ n, ...sizes?.(n) })),
        });
      }
    }
  }
  return measured;
}
