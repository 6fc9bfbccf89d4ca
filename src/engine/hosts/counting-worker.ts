import { doCountingJob } from './counting-jobs.ts';
import { servePort } from './serve-port.ts';

servePort(doCountingJob);
