import { check, type Checkable } from '../engine/grade/check.ts';
import type { Verdict } from '../engine/grade/verdict.ts';
import type { JobOptions } from '../engine/jobs.ts';
import { performCounted } from './counting.ts';

export function checkInSandbox(exercise: Checkable, code: string, options?: JobOptions): Promise<Verdict> {
  return check(exercise, code, performCounted, options);
}
