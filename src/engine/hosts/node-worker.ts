// First, so that nothing else sees what it hides.
import { thread } from './hide-node.ts';
import { parentPort } from 'node:worker_threads';
import type { Job } from '../jobs.ts';
import { doCountingJob } from './counting-jobs.ts';
import { isRunningJob } from './job-kinds.ts';
import { doRunningJob } from './running-jobs.ts';
import { serveJob, type DoJob } from './serve-job.ts';

const doJob: DoJob<Job> = (job, host) =>
  isRunningJob(job) ? doRunningJob(job, host) : doCountingJob(job, host);

parentPort?.on('message', (job: Job) =>
  serveJob(
    job,
    doJob,
    (reply) => parentPort?.postMessage(reply),
    (listener) => void thread.on('uncaughtException', listener).on('unhandledRejection', listener),
  ),
);
