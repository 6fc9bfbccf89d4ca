import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { baseOf, serveSite } from '../../bin/serve-site.mjs';
import { writeOfflineFiles } from '../../src/offline/write-files.ts';
import {
  checkToEnd,
  open,
  press,
  reach,
  runToEnd,
  SECTION,
  site,
  statusOf,
  write,
} from '../support/browser.ts';

/** A host of the test's own, which can really go down and can get a new release. */
async function ownHost(onTestFinished) {
  const folder = mkdtempSync(join(tmpdir(), 'stepwise-host-'));
  cpSync(site.folder, folder, { recursive: true });
  const server = await serveSite(folder, 0, '127.0.0.1');
  const stop = () => server.close().closeAllConnections();
  onTestFinished(() => (stop(), rmSync(folder, { recursive: true })));
  return { folder, stop, url: `http://127.0.0.1:${server.address().port}${baseOf(folder)}` };
}

const OPTIONS = { serviceWorkers: 'allow', expectedErrors: /Failed to load resource|fetching the script/ };
const isSaved = (page, url) => page.evaluate(async (each) => Boolean(await caches.match(each)), url);

test('a page that was only opened runs, measures and checks code with the host down', async ({
  onTestFinished,
}) => {
  const { url, stop } = await ownHost(onTestFinished);
  const page = await open(url + SECTION, OPTIONS);
  await expect.poll(() => isSaved(page, url + SECTION)).toBe(true);
  stop();
  await page.reload();
  const example = await reach(page, '#example-find-ticket');
  expect(await runToEnd(example)).toContain('empty list: -1');
  await press(example, 'Measure');
  await expect.poll(() => statusOf(example)).toContain('Time: O(log n)');
  expect(await checkToEnd(await reach(page, '#exercise-count-between'))).toMatch(/^Not yet. It fails/);
  await page.goto(`${url}glossary/`);
  expect(await page.getByRole('alert').innerText()).toContain('offline');
});

test('the whole book is saved, and a new release replaces it without breaking an open tab', async ({
  onTestFinished,
}) => {
  const { url, folder, stop } = await ownHost(onTestFinished);
  const page = await open(`${url}offline/`, OPTIONS);
  await page.getByRole('button', { name: /Save the whole book \(.* MB\)/ }).click();
  await expect.poll(() => statusOf(page), { timeout: 120_000 }).toContain('The whole book is saved');
  await page.goto(`${url}playground/`);
  await write(page, 'console.log("my work")');

  const glossary = join(folder, 'glossary/index.html');
  writeFileSync(glossary, readFileSync(glossary, 'utf8').replace('<h1>Glossary', '<h1>Revised'));
  rmSync(
    join(
      folder,
      '_astro',
      readdirSync(join(folder, '_astro')).find((name) => name.startsWith('Stepper')),
    ),
  );
  for (const name of ['sw.js', 'offline.json']) rmSync(join(folder, name));
  writeOfflineFiles(folder);
  await page.evaluate(async () => {
    const isReplaced = new Promise((resolve) =>
      navigator.serviceWorker.addEventListener('controllerchange', resolve),
    );
    await (await navigator.serviceWorker.ready).update();
    await isReplaced;
  });
  await press(page, 'Step through');
  await page.getByText(/^Step 1 of/).waitFor();

  stop();
  await page.goto(`${url}glossary/`);
  expect(await page.locator('h1').innerText()).toBe('Revised');
  await page.goto(`${url}playground/`);
  expect(await runToEnd(page)).toBe('my work');
});
