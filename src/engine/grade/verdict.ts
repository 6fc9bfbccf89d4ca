import type { Growth } from '../measure/growth.ts';
import type { LineCost } from '../measure/report.ts';
import type { Series } from '../measure/series.ts';
import type { Problem } from '../problem.ts';

export const ATTEMPT_FILE = 'exercise.ts';

export interface FailedCase {
  name: string;
  input: string;
  expected?: string;
  actual?: string;
  /** Statements that repeat the failing call, for Step through. */
  replay?: string;
}

export interface Verdict {
  outcome: 'passed' | 'wrong' | 'problem' | 'growth';
  /** Follows "Passed" or "Not yet". */
  message: string;
  failedCase?: FailedCase;
  problem?: Problem;
  /** The costliest kind of input, and its steps by line. */
  series?: Series;
  lines?: LineCost[];
  aim?: { time?: Growth; space?: Growth };
}

/** One of an exercise's cases, as statements that make the call and print what came of it. */
export interface Sample {
  name: string;
  code: string;
}

/** What an exercise shows before it is tried. */
export interface Briefing {
  /** `data` has a function's arguments and then its result, where they are lists or trees to draw. */
  examples: { input: string; expected: string; data?: unknown[] }[];
  samples: Sample[];
  aim: { time?: Growth; space?: Growth };
  forbidden: string[];
}

export function describeVerdict({ outcome, message }: Verdict): string {
  return `${outcome === 'passed' ? 'Passed' : 'Not yet'}. ${message}`;
}
