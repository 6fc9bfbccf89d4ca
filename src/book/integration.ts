import type { AstroIntegration } from 'astro';
import { bundleWorker } from '../engine/hosts/bundle.ts';
import { typeErrors } from './type-check.ts';

const WORKER_SCRIPT = 'virtual:worker-script';

/** What the build does beyond rendering pages. */
export function bookIntegration(): AstroIntegration {
  return {
    name: 'stepwise',
    hooks: {
      'astro:config:setup'({ updateConfig }) {
        // As text, because the sandbox may not fetch even its own runtime.
        const workerScript = {
          name: 'worker-script',
          resolveId: (id: string) => (id === WORKER_SCRIPT ? `\0${id}` : undefined),
          load: (id: string) =>
            id === `\0${WORKER_SCRIPT}` ? `export default ${JSON.stringify(bundleWorker('web'))}` : undefined,
        };
        updateConfig({ vite: { plugins: [workerScript] } });
      },
      'astro:build:start'() {
        const errors = typeErrors();
        if (errors.length > 0) throw new Error(`The book's code has type errors.\n${errors.join('\n')}`);
      },
    },
  };
}
