import { createConsole } from '../run/console.ts';
import { doRunningJob } from './running-jobs.ts';
import { servePort } from './serve-port.ts';

// The first print is slow, so it is made while the worker waits for its job.
createConsole((_level, text) => text()).log?.('%s', [1], new Map());

servePort(doRunningJob);
