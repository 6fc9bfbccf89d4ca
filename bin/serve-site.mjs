import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';

/** The path that a site was built for, with both slashes. */
export function baseOf(site) {
  const [{ id, url }] = JSON.parse(readFileSync(`${site}/book.json`, 'utf8')).chapters;
  return url.slice(0, -`${id}/`.length);
}

/** Serves a built site as a static host would. Resolves once it is listening. */
export async function serveSite(site, port, host) {
  const base = baseOf(site);
  const notFound = readFileSync(`${site}/404.html`);
  const files = sirv(site, {
    // Files are looked up on each request, so that a rebuild needs no restart.
    dev: true,
    etag: true,
    setHeaders: (response, path) =>
      response.setHeader(
        'Cache-Control',
        path.startsWith('/_astro/') ? 'public, max-age=31536000, immutable' : 'no-cache',
      ),
  });
  const server = createServer((request, response) => {
    const missing = () =>
      response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(notFound);
    if (request.url.startsWith(base)) {
      request.url = request.url.slice(base.length - 1);
      files(request, response, missing);
    } else if (request.url === '/' || `${request.url}/` === base) {
      response.writeHead(302, { Location: base }).end();
    } else {
      missing();
    }
  });
  await once(server.listen(port, host), 'listening');
  return server;
}
