import type { Answers, Query } from './service.ts';

let worker: Worker | undefined;
let hasFailed: Promise<undefined>;

/** Starts the type checker on first use. Gives undefined if it cannot be loaded. */
export function askTypes<K extends Query['kind']>(
  query: Query & { kind: K },
): Promise<Answers[K] | undefined> {
  if (!worker) {
    const started = (worker = new Worker(new URL('./type-worker.ts', import.meta.url), { type: 'module' }));
    hasFailed = new Promise((resolve) => (started.onerror = () => resolve(undefined)));
  }
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(query, [port2]);
  return Promise.race([
    hasFailed,
    new Promise<Answers[K]>((resolve) => (port1.onmessage = ({ data }) => resolve(data))),
  ]);
}
