import { buildSync } from 'esbuild';

/** A worker's whole runtime as one script. Paths are from the project's root. */
export function bundleWorker(host: 'web' | 'node'): string {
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
