import { BASE, fetchJson, urlOf } from '../links/urls.ts';
import { cachePrefix, type OfflineManifest } from './manifest.ts';

export interface Saving {
  savedBytes: number;
  totalBytes: number;
}

const LANES = 6;

/** Reports how much of the book is saved. With `download`, it saves the rest too. */
export async function surveyBook(download: boolean, report: (saving: Saving) => void): Promise<void> {
  const { release, files } = await fetchJson<OfflineManifest>('offline.json');
  const cache = await caches.open(cachePrefix(BASE) + release);
  const saved = new Set((await cache.keys()).map(({ url }) => new URL(url).pathname));
  const missing = Object.keys(files).filter((path) => !saved.has(urlOf(path)));
  const bytesOf = (paths: string[]): number => paths.reduce((sum, path) => sum + files[path], 0);
  const totalBytes = bytesOf(Object.keys(files));
  let savedBytes = totalBytes - bytesOf(missing);
  report({ savedBytes, totalBytes });
  if (!download) return;
  await cache.add(urlOf('offline.json'));
  const lane = async (): Promise<void> => {
    for (let path = missing.pop(); path !== undefined; path = missing.pop()) {
      await cache.add(urlOf(path));
      savedBytes += files[path];
      report({ savedBytes, totalBytes });
    }
  };
  await Promise.all(Array.from({ length: LANES }, lane));
}
