import { parentPort } from 'node:worker_threads';
import type { Job } from '../jobs.ts';
import { serveJob } from './serve-job.ts';

const host = process;

parentPort?.on('message', (job: Job) =>
  serveJob(
    job,
    (reply) => parentPort?.postMessage(reply),
    (listener) => void host.on('uncaughtException', listener).on('unhandledRejection', listener),
  ),
);
