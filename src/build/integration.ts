import type { AstroIntegration } from 'astro';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeIndexes } from '../book/module-files.ts';
import { typeErrors } from '../book/type-check.ts';
import { writeOfflineFiles } from '../offline/write-files.ts';
import { bundledPackages } from './bundled.ts';
import { NOTICES_FILE, noticesOf } from './notices.ts';

/** What the build does beyond rendering pages. */
export const bookIntegration: AstroIntegration = {
  name: 'stepwise',
  hooks: {
    'astro:config:setup': writeIndexes,
    'astro:server:setup'({ server }) {
      server.middlewares.use(`/${NOTICES_FILE}`, (_, response) =>
        response.end('Only a built site has notices, because they list what it has bundled.'),
      );
      // The book reads these files itself, so Vite does not know that pages depend on them.
      const folders = ['content', 'src/dsa'].map((folder) => resolve(folder));
      server.watcher.add(folders).on('change', (path) => {
        if (!path.endsWith('.mdx') && folders.some((folder) => path.startsWith(folder)))
          server.ws.send({ type: 'full-reload' });
      });
    },
    'astro:build:start'() {
      const errors = typeErrors();
      if (errors.length > 0) throw new Error(`The book's code has type errors.\n${errors.join('\n')}`);
    },
    'astro:build:done'({ dir }) {
      writeFileSync(new URL(NOTICES_FILE, dir), noticesOf(bundledPackages()));
      writeOfflineFiles(fileURLToPath(dir));
    },
  },
};
