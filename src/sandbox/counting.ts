import script from 'virtual:counting-worker';
import { performOn, type Connection, type Perform } from '../engine/jobs.ts';
import { takeWorker, warmUp, type Runtime } from './frame.ts';

const runtime: Runtime = { kind: 'counting', script };

// Whoever loads this is about to measure or to check.
warmUp(runtime);

export const takeCountingWorker = (): Connection => takeWorker(runtime);

export const performCounted: Perform = (job, options) => performOn(takeCountingWorker(), job, options);
