import { brief } from '../grade/brief.ts';
import { grade } from '../grade/grade.ts';
import type { Job, Reply } from '../jobs.ts';
import { LIMITS } from '../limits.ts';
import { measureClaims } from '../measure/claims.ts';
import { measure } from '../measure/measure.ts';
import { ProblemError } from '../problem.ts';
import { Deadline } from '../run/deadline.ts';
import { execute, type Environment } from '../run/execute.ts';
import { explain } from '../runtime/explain.ts';
import { Monitor } from '../runtime/monitor.ts';
import { record } from '../trace/record.ts';

// Deep enough to find the reader's line beneath the runtime's own frames.
Error.stackTraceLimit = 30;

async function resultOf(job: Job, environment: Environment): Promise<unknown> {
  switch (job.kind) {
    case 'run': {
      const { program, milliseconds = LIMITS.runMilliseconds } = job;
      const problem = await execute(program, new Deadline(milliseconds), environment, milliseconds);
      if (problem) throw new ProblemError(problem);
      return undefined;
    }
    case 'trace':
      return record(job.program, environment);
    case 'measure':
      return measure(job.program, job.subjects);
    case 'claims':
      return measureClaims(job.program);
    case 'brief':
      return brief(job.program, job.name);
    case 'grade':
      return grade(job, environment);
  }
}

/** The worker's side of a job. `reply` is a private port that no program can reach. */
export function serveJob(
  job: Job,
  reply: (reply: Reply) => void,
  onUncaught: Environment['onUncaught'],
): void {
  onUncaught(() => {});
  resultOf(job, { print: (output) => reply({ output }), onUncaught }).then(
    (result) => reply({ result }),
    (thrown) => reply({ problem: explain(thrown, new Monitor()) }),
  );
}
