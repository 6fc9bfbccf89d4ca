import type { AstroIntegration } from 'astro';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundleWorker } from '../engine/hosts/bundle.ts';
import { writeOfflineFiles } from '../offline/write-files.ts';
import { typeLibraries } from '../typing/libraries.ts';
import { writeIndexes } from './module-files.ts';
import { typeErrors } from './type-check.ts';

/**
 * Vite compiles every page named here, so only the chosen chapters are.
 * A pattern, unlike the outline, lets a dev server find new sections.
 */
function pageImports(): string {
  const chapters = process.env.STEPWISE_CHAPTERS?.split(',') ?? ['*'];
  return `import.meta.glob(${JSON.stringify(chapters.map((id) => `/content/${id}/*.mdx`))})`;
}

/** The code of each module's default export. `virtual-modules.d.ts` has their types. */
const VIRTUAL_MODULES: Record<string, () => string> = {
  'virtual:book-pages': pageImports,
  // As text, because the sandbox may not fetch even its own runtime.
  'virtual:worker-script': () => JSON.stringify(bundleWorker('web')),
  'virtual:type-libraries': () => JSON.stringify(typeLibraries()),
};

export const virtualModules = {
  name: 'stepwise-virtual-modules',
  resolveId: (id: string) => (Object.hasOwn(VIRTUAL_MODULES, id) ? `\0${id}` : undefined),
  load: (id: string) =>
    id.startsWith('\0') && Object.hasOwn(VIRTUAL_MODULES, id.slice(1))
      ? `export default ${VIRTUAL_MODULES[id.slice(1)]()}`
      : undefined,
};

/** What the build does beyond rendering pages. */
export const bookIntegration: AstroIntegration = {
  name: 'stepwise',
  hooks: {
    'astro:config:setup': writeIndexes,
    // The book reads these files itself, so Vite does not know that pages depend on them.
    'astro:server:setup'({ server }) {
      const folders = ['content', 'src/dsa'].map((folder) => resolve(folder));
      server.watcher.add(folders).on('all', (_, path) => {
        if (path.endsWith('.mdx') || !folders.some((folder) => path.startsWith(folder))) return;
        server.ws.send({ type: 'full-reload' });
      });
    },
    'astro:build:start'() {
      const errors = typeErrors();
      if (errors.length > 0) throw new Error(`The book's code has type errors.\n${errors.join('\n')}`);
    },
    'astro:build:done': ({ dir }) => writeOfflineFiles(fileURLToPath(dir)),
  },
};
