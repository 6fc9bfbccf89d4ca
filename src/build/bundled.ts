import { buildSync } from 'esbuild';
import { existsSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Scripts that esbuild bundles, out of Vite's sight. */
const OTHER_ENTRIES = [
  'src/engine/hosts/running-worker.ts',
  'src/engine/hosts/counting-worker.ts',
  'src/offline/service-worker.ts',
];
/** Astro writes its loader of islands straight into each page. */
const INLINED = 'node_modules/astro/';

const seen = new Set<string>();

/** Notes the source of every script and asset that Vite writes for browsers. */
export const noteBundled = (): Plugin => ({
  name: 'stepwise-note-bundled',
  generateBundle: {
    // Before Astro takes small scripts out of the bundle to inline them.
    order: 'pre',
    handler(_, bundle) {
      const isForBrowsers = this.environment.config.consumer === 'client';
      for (const output of Object.values(bundle)) {
        const sources =
          output.type === 'asset' ? output.originalFileNames : isForBrowsers ? output.moduleIds : [];
        for (const source of sources) seen.add(source);
      }
    },
  },
});

/** The folder of the installed package that a bundled file came from, if any. */
export function packageFolderOf(source: string): string | undefined {
  const path = source.replaceAll('\\', '/').replace(/^\0/, '');
  const installed = /^(.*\/)?node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0];
  if (installed || !source.startsWith('\0')) return installed;
  // The bundler's own helpers have ids such as "\0vite/preload-helper.js".
  const helper = `node_modules/${path.split('/')[0]}`;
  return existsSync(`${helper}/package.json`) ? helper : undefined;
}

/** The folders of the packages in the site that has just been built. */
export function bundledPackages(): string[] {
  const { metafile } = buildSync({
    entryPoints: OTHER_ENTRIES,
    bundle: true,
    write: false,
    outdir: 'unused',
    metafile: true,
  });
  const sources = [...seen, ...Object.keys(metafile.inputs), INLINED];
  return [...new Set(sources.flatMap((source) => packageFolderOf(source) ?? []))];
}
