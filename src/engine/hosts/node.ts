import { Worker } from 'node:worker_threads';
import { performOn, type Connection, type Perform } from '../jobs.ts';
import { bundleWorker } from './bundle.ts';

let script: string | undefined;

export function connectInNode(): Connection {
  // Wrapped, so that the runtime's names do not become globals.
  script ??= `((require) => {${bundleWorker('node')}})(require)`;
  const worker = new Worker(script, { eval: true, execArgv: [], resourceLimits: { stackSizeMb: 1.2 } });
  return {
    send(job, onReply) {
      worker.removeAllListeners('message').removeAllListeners('error');
      worker.on('message', onReply);
      worker.on('error', (error) => onReply({ problem: { kind: 'error', message: String(error) } }));
      worker.postMessage(job);
    },
    close: () => void worker.terminate(),
  };
}

/** Runs the book's own code at build time and in tests. It is not a sandbox. */
export const performInNode: Perform = (job, options) => performOn(connectInNode(), job, options);
