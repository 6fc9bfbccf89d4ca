import { LIMITS } from '../limits.ts';
import { ProblemError } from '../problem.ts';
import { Deadline } from '../run/deadline.ts';
import { execute, type Environment } from '../run/execute.ts';
import { record } from '../trace/record.ts';
import type { RunningJob } from './job-kinds.ts';

export async function doRunningJob(job: RunningJob, environment: Environment): Promise<unknown> {
  if (job.kind === 'trace') return record(job.program, environment);
  const { program, milliseconds = LIMITS.runMilliseconds } = job;
  const problem = await execute(program, new Deadline(milliseconds), environment, milliseconds);
  if (problem) throw new ProblemError(problem);
  return undefined;
}
