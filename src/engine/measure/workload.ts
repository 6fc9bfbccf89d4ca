import type { Families } from '../inputs/families.ts';
import { HOOK_PREFIX } from '../program.ts';
import type { Argument, Case } from './report.ts';
import type { Budget } from './meter.ts';
import type { Attempt } from './search.ts';
import type { Run } from './series.ts';
import { SetupFailed, type Module, type Session } from './session.ts';

/** By argument or side. Those that are left out have the size n. */
export type Sizes = Record<string, number>;

/** One input, built and ready. */
export interface Prepared {
  run(budget: Budget): Promise<Run>;
  /** What the call may have changed. */
  args: unknown[];
  show(): Pick<Case, 'sample' | 'replay'>;
  /** The sizes that the input has, by name. */
  dimensions: string[];
}

/** A function or an operation, with the means to make inputs for it. */
export interface Workload {
  name: string;
  operation?: string;
  arguments: Argument[];
  notes: string[];
  budget: Budget;
  largest: number;
  /** The size of the input that is shown. */
  sampleSize: number;
  prepare(module: Module, n: number, families: Families, sizes?: Sizes): Prepared;
}

/** Each run has a fresh module, or a cache at its top level would answer from the last run. */
export function attemptOf(session: Session, workload: Workload, sizesAt?: (n: number) => Sizes): Attempt {
  return async (n, families, budget) => {
    const module = await session.load();
    try {
      return await workload.prepare(module, n, families, sizesAt?.(n)).run(budget);
    } catch (error) {
      if (error instanceof SetupFailed) return { ...error.run, isSetup: true };
      throw error;
    }
  };
}

/** Code to put after the file. Undefined if it holds a function of the reader's whose source is not known. */
export function replayOf({ plan }: Session, statements: string[]): string | undefined {
  const code = [plan.prelude, '{', ...statements, '}'].join('\n').trim();
  return code.includes(HOOK_PREFIX) ? undefined : code;
}
