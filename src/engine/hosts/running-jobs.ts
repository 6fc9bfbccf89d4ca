import { LIMITS } from '../limits.ts';
import { ProblemError } from '../problem.ts';
import { Deadline } from '../run/deadline.ts';
import { execute } from '../run/execute.ts';
import { record } from '../trace/record.ts';
import type { RunningJob } from './job-kinds.ts';
import type { Host } from './serve-job.ts';

export async function doRunningJob(job: RunningJob, host: Host): Promise<unknown> {
  if (job.kind === 'trace') return record(job.program, host, host.onTrace);
  const { program, milliseconds = LIMITS.runMilliseconds } = job;
  const problem = await execute(program, new Deadline(milliseconds), host, milliseconds);
  if (problem) throw new ProblemError(problem);
  return undefined;
}
