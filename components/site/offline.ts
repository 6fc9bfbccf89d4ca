import { urlOf } from '../../src/links/urls.ts';

/** Starts the service worker once the page has loaded, so that it never competes with it. */
export function keepForOffline(): void {
  if (import.meta.env.DEV) return;
  addEventListener('load', async () => {
    try {
      await navigator.serviceWorker.register(urlOf('sw.js'));
      (await navigator.serviceWorker.ready).active?.postMessage(location.href);
    } catch {
      // Plain HTTP and blocked storage allow none. The book works without it, and /offline/ says so.
    }
  });
}
