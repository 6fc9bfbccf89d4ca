import { ProblemError } from '../problem.ts';
import type { Program } from '../program.ts';
import type { Random } from '../random.ts';
import { Loader } from '../runtime/loader.ts';
import { Meter } from './meter.ts';
import { measureSeries, type Series } from './series.ts';

/** Builds an input of size n, uncounted, and returns the call to count. */
export type Prepare = (n: number, random: Random) => () => unknown;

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

/** Measures every case in a program whose default export is `CostInputs`. */
export async function measureClaims(program: Program): Promise<MeasuredCase[]> {
  const meter = new Meter();
  const inputs = (await new Loader(program, meter).load()).default as CostInputs;
  const measured: MeasuredCase[] = [];
  for (const [name, cases] of Object.entries(inputs)) {
    for (const [caseName, given] of Object.entries(cases)) {
      const { prepare, sizes, amortized, largest }: CostInput =
        typeof given === 'function' ? { prepare: given } : given;
      let wasCalled = false;
      const series = await measureSeries(
        `${name} ${caseName}`,
        async (n, random, budget) => {
          const counted = meter.count(prepare(n, random), budget);
          wasCalled ||= meter.entered.has(name);
          return { ...counted, per: amortized ? n : 1 };
        },
        undefined,
        largest,
      );
      if (!wasCalled) {
        throw new ProblemError({
          kind: 'error',
          message: `The ${caseName} input for ${name} never calls it.`,
        });
      }
      measured.push({
        name,
        case: caseName,
        series,
        sizes: series.points.map(({ n }) => ({ n, ...sizes?.(n) })),
      });
    }
  }
  return measured;
}
