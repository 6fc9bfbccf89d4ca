import { buildSync } from 'esbuild';
import { createHash } from 'node:crypto';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder } from '../book/files.ts';
import type { OfflineManifest } from './manifest.ts';

/** What any visited page needs in order to run and check code. The type checker and the instructor's tools are too large. */
const isCore = (path: string): boolean =>
  /^(_astro\/(?!type-worker|GradePanel|code-page|workbook).*(\.js|\.css|-latin-wght.*)|favicon\.svg|book\.json|library\.json|offline\/)$/.test(
    path,
  );

/** Adds `offline.json` and the service worker to a built site. */
export function writeOfflineFiles(site: string): void {
  const hash = createHash('sha256');
  const files: OfflineManifest['files'] = {};
  for (const path of filesUnder(site).filter(
    (each) => each !== '404.html' && statSync(join(site, each)).isFile(),
  )) {
    const bytes = readFileSync(join(site, path));
    hash.update(path).update(bytes);
    files[path.replace(/index\.html$/, '')] = bytes.length;
  }
  const release = hash.digest('hex').slice(0, 12);
  writeFileSync(join(site, 'offline.json'), JSON.stringify({ release, files } satisfies OfflineManifest));
  buildSync({
    entryPoints: ['src/offline/service-worker.ts'],
    outfile: join(site, 'sw.js'),
    bundle: true,
    minify: true,
    define: { RELEASE: JSON.stringify(release), CORE: JSON.stringify(Object.keys(files).filter(isCore)) },
  });
}
