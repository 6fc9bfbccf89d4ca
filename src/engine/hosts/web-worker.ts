import type { Job } from '../jobs.ts';
import { createConsole } from '../run/console.ts';
import { serveJob } from './serve-job.ts';

// The first print is slow, so it is made while the worker waits for its job.
createConsole((_level, text) => text()).log?.('%s', [1], new Map());

const listen = addEventListener.bind(globalThis);

listen(
  'message',
  ({ ports: [port] }: MessageEvent) => {
    const reply = port.postMessage.bind(port);
    port.onmessage = ({ data: job }: MessageEvent<Job>) =>
      serveJob(job, reply, (listener) => {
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
