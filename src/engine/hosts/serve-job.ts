import type { Job, Reply } from '../jobs.ts';
import type { Report } from '../measure/report.ts';
import type { Environment } from '../run/execute.ts';
import { explain } from '../runtime/explain.ts';
import { Monitor } from '../runtime/monitor.ts';
import type { Trace } from '../trace/trace.ts';

// Deep enough to find the reader's line beneath the runtime's own frames.
Error.stackTraceLimit = 30;

export interface Host extends Environment {
  onProgress(reports: Report[]): void;
  onTrace(trace: Trace): void;
}

export type DoJob<J extends Job> = (job: J, host: Host) => Promise<unknown>;

/** The worker's side of a job. `reply` is a private port that no program can reach. */
export function serveJob<J extends Job>(
  job: J,
  doJob: DoJob<J>,
  reply: (reply: Reply) => void,
  onUncaught: Environment['onUncaught'],
): void {
  onUncaught(() => {});
  doJob(job, {
    print: (output) => reply({ output }),
    onProgress: (progress) => reply({ progress }),
    onTrace: (trace) => reply({ trace }),
    onUncaught,
  }).then(
    (result) => reply({ result }),
    (thrown) => reply({ problem: explain(thrown, new Monitor()) }),
  );
}
