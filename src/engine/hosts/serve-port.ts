import type { Job } from '../jobs.ts';
import { serveJob, type DoJob } from './serve-job.ts';

const listen = addEventListener.bind(globalThis);

/** In a browser's worker, waits for the page's port and then serves the jobs that come over it. */
export function servePort<J extends Job>(doJob: DoJob<J>): void {
  listen(
    'message',
    ({ ports: [port] }: MessageEvent) => {
      const reply = port.postMessage.bind(port);
      port.onmessage = ({ data: job }: MessageEvent<J>) =>
        serveJob(job, doJob, reply, (listener) => {
          listen('error', (event) => {
            event.preventDefault();
            listener(event.error);
          });
          listen('unhandledrejection', (event) => {
            event.preventDefault();
            listener(event.reason);
          });
        });
    },
    { once: true },
  );
}
