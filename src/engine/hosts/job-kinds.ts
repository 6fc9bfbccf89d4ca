import type { Job } from '../jobs.ts';

/** A browser has a worker script for each kind, so that Run need not download what counts steps. */
export type WorkerKind = 'running' | 'counting';

export type RunningJob = Extract<Job, { kind: 'run' | 'trace' }>;
export type CountingJob = Exclude<Job, RunningJob>;

export const isRunningJob = (job: Job): job is RunningJob => job.kind === 'run' || job.kind === 'trace';
