import pidusage from 'pidusage';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { site } from './browser.ts';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const gzippedKilobytes = (bytes) => gzipSync(bytes).length / 1000;
const runnerFile = readdirSync(`${site.folder}/_astro`).find((name) => name.startsWith('runner.'));
/** Code that loads the runner in a page. The bundler renames exports, but not those of the module's object. */
export const LOAD_RUNNER = `import('${site.url}_astro/${runnerFile}').then((chunk) => Object.values(chunk).find((each) => each?.runCode))`;

/** Benchmarks report. They fail only on a wrong result, never on time. */
export function report(name, figures) {
  const parts = Object.entries(figures).map(
    ([label, value]) => `${label} ${typeof value === 'number' ? Number(value.toPrecision(3)) : value}`,
  );
  process.stdout.write(`${name}: ${parts.join(', ')}\n`);
}

/** Gives the gzipped kilobytes of the scripts that a page has asked for so far. */
export function watchScripts(page) {
  const paths = new Set();
  page.on(
    'request',
    (request) => request.url().endsWith('.js') && paths.add(request.url().slice(site.url.length)),
  );
  return () =>
    [...paths].reduce((sum, path) => sum + gzippedKilobytes(readFileSync(`${site.folder}/${path}`)), 0);
}

/** Milliseconds, by the page's clock, from a click until an element's text matches. */
export function timeClick(page, name, selector, pattern) {
  return page.evaluate(
    ([name, selector, source]) =>
      new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          if (!new RegExp(source).test(document.querySelector(selector)?.textContent ?? '')) return;
          observer.disconnect();
          resolve(performance.now() - start);
        });
        observer.observe(document.body, { subtree: true, childList: true, characterData: true });
        const start = performance.now();
        [...document.querySelectorAll('button')].find((each) => each.textContent === name).click();
      }),
    [name, selector, pattern.source],
  );
}

/** Runs `work`, and gives the peak growth in megabytes of all the browser's renderers. */
export async function peakMemoryOf(page, work) {
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const megabytes = async () =>
    Object.values(await pidusage(ids)).reduce((sum, each) => sum + (each?.memory ?? 0), 0) / 2 ** 20;
  const readings = [await megabytes()];
  const timer = setInterval(() => readings.push(megabytes()), 200);
  await work().finally(() => clearInterval(timer));
  return Math.max(...(await Promise.all([...readings, megabytes()]))) - readings[0];
}
