import { brief } from '../grade/brief.ts';
import { grade } from '../grade/grade.ts';
import { measureClaims } from '../measure/claims.ts';
import { measure } from '../measure/measure.ts';
import type { CountingJob } from './job-kinds.ts';
import type { Host } from './serve-job.ts';

export async function doCountingJob(job: CountingJob, host: Host): Promise<unknown> {
  switch (job.kind) {
    case 'measure':
      return measure(job, host.onProgress);
    case 'claims':
      return measureClaims(job.program);
    case 'brief':
      return brief(job.program, job.name);
    case 'grade':
      return grade(job, host);
  }
}
