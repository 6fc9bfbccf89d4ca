import { cachePrefix, type OfflineManifest } from './manifest.ts';

declare const RELEASE: string;
declare const CORE: string[];

// The project is typed for pages, so the little that a service worker adds is typed here.
interface WorkerEvent {
  data: string;
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = self.registration;
const PREFIX = cachePrefix(new URL(scope).pathname);
const CACHE = PREFIX + RELEASE;
/** After this long on a poor connection, a saved page is shown instead. */
const PATIENCE = 4000;

/** Names under `_astro/` hold a hash of their content, so any saved copy is right. */
const isHashed = (url: string): boolean => url.startsWith(`${scope}_astro/`);
const keyOf = (url: string): string =>
  url
    .replace(/[?#].*/, '')
    .replace(/index\.html$/, '')
    .replace(/\/[^/.]+$/, '$&/');
const olderCaches = async (): Promise<string[]> =>
  (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);

async function save(url: string): Promise<void> {
  const cache = await caches.open(CACHE);
  if (await cache.match(url)) return;
  const kept = isHashed(url) && (await caches.match(url));
  await (kept
    ? cache.put(url, kept)
    : cache.add(new Request(url, { cache: isHashed(url) ? 'default' : 'no-cache' })));
}

/** Whatever was saved of the last release is saved of this one. If that fails, the last one stays. */
async function install(): Promise<void> {
  const manifest: OfflineManifest = await (await fetch(`${scope}offline.json`, { cache: 'no-cache' })).json();
  const [previous] = (await olderCaches()).slice(-1);
  const saved = previous
    ? (await (await caches.open(previous)).keys()).map(({ url }) => url.slice(scope.length))
    : [];
  // Only saving the whole book stores the manifest.
  const wanted = saved.includes('offline.json')
    ? [...Object.keys(manifest.files), 'offline.json']
    : [...CORE, ...saved.filter((path) => path in manifest.files)];
  await Promise.all(wanted.map((path) => save(scope + path)));
  await self.skipWaiting();
}

/** The release before this one is kept, for tabs that still show it. */
async function activate(): Promise<void> {
  await Promise.all((await olderCaches()).slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function respond({ request }: WorkerEvent): Promise<Response> {
  const key = keyOf(request.url);
  const cache = await caches.open(CACHE);
  const saved =
    (await cache.match(key, { ignoreVary: true })) ?? (await caches.match(key, { ignoreVary: true }));
  if (saved && isHashed(key)) return saved;
  try {
    const signal = saved && AbortSignal.timeout(PATIENCE);
    const response = await fetch(request, { signal, cache: isHashed(key) ? 'default' : 'no-cache' });
    // A full disk must not cost the reader the page.
    if (response.ok && !key.endsWith('offline.json')) await cache.put(key, response.clone()).catch(() => {});
    return response.status >= 500 && saved ? saved : response;
  } catch {
    const notice = request.mode === 'navigate' ? await cache.match(`${scope}offline/`) : undefined;
    return saved ?? notice ?? Response.error();
  }
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
// The first page of a visit was fetched before this worker could see it.
self.addEventListener('message', (event) => event.waitUntil(save(keyOf(event.data)).catch(() => {})));
self.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET' && event.request.url.startsWith(scope))
    event.respondWith(respond(event));
});
