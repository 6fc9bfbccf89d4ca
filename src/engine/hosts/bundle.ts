import { buildSync } from 'esbuild';
import type { WorkerKind } from './job-kinds.ts';

/** A worker's whole runtime as one script. Paths are from the project's root. */
export function bundleWorker(host: WorkerKind | 'node'): string {
  const { outputFiles } = buildSync({
    entryPoints: [`src/engine/hosts/${host}-worker.ts`],
    bundle: true,
    minify: true,
    write: false,
    target: 'es2023',
    external: ['node:worker_threads'],
    // Sloppy functions would show their callers and arguments to a program.
    banner: { js: '"use strict";' },
  });
  return outputFiles[0].text;
}
