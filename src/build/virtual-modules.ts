import { bundleWorker } from '../engine/hosts/bundle.ts';
import { typeLibraries } from '../type-checker/libraries.ts';

/**
 * Vite compiles every page named here, so only the chosen chapters are.
 * A pattern, unlike the outline, lets a dev server find new sections.
 */
function pageImports(): string {
  const chapters = process.env.STEPWISE_CHAPTERS?.split(',') ?? ['*'];
  return `import.meta.glob(${JSON.stringify(chapters.map((id) => `/content/${id}/*.mdx`))})`;
}

/** The code of each module's default export. `virtual-module-types.d.ts` has their types. */
const VIRTUAL_MODULES: Record<string, () => string> = {
  'virtual:book-pages': pageImports,
  // As text, because the sandbox may not fetch even its own runtime.
  'virtual:running-worker': () => JSON.stringify(bundleWorker('running')),
  'virtual:counting-worker': () => JSON.stringify(bundleWorker('counting')),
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
