import axeCore from 'axe-core';
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { launchChrome } from '../../scripts/chrome.ts';

export const site = inject('site');
export const book = JSON.parse(readFileSync(`${site.folder}/book.json`, 'utf8'));
export const sections = book.chapters.flatMap((chapter) => chapter.sections);
/** Tests look titles up, so that rewording one breaks none of them. */
export const titleOf = (id) =>
  sections.flatMap((each) => [each, ...each.exercises]).find((each) => each.id === id).title;
export const SECTION = 'searching/binary-search/';

let browser;
let faults = [];

beforeAll(async () => void (browser = await launchChrome()));
afterAll(() => browser.close());
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  const seen = faults;
  faults = [];
  expect(seen, 'errors and outside requests').toEqual([]);
});

/** A page in a new profile. Any error in it, or request to another host, fails the test. */
export async function open(path, { before, expectedErrors = /^$/, ...options } = {}) {
  const context = await browser.newContext({
    serviceWorkers: 'block',
    permissions: ['clipboard-read', 'clipboard-write'],
    reducedMotion: 'reduce',
    ...options,
  });
  context.setDefaultTimeout(60_000);
  context.on('weberror', (event) => faults.push(String(event.error())));
  context.on(
    'console',
    (message) =>
      message.type() === 'error' && !expectedErrors.test(message.text()) && faults.push(message.text()),
  );
  context.on(
    'request',
    (request) =>
      /^(blob:|data:|http:\/\/(127\.0\.0\.1|localhost):)/.test(request.url()) || faults.push(request.url()),
  );
  const page = await context.newPage();
  await before?.(page);
  await page.goto(new URL(path, site.url).href);
  return page;
}

export const blockStorage = (page) =>
  page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('blocked', 'SecurityError');
      },
    }),
  );

export const button = (within, name) => within.getByRole('button', { name, exact: true });
export const press = (within, name) => button(within, name).click();
export const outputOf = (within) => within.getByRole('log', { name: 'Output' }).innerText();
export const statusOf = async (within) => (await within.getByRole('status').allInnerTexts()).join('\n');
export const clipboardOf = (page) => page.evaluate(() => navigator.clipboard.readText());

/** Scrolls to an item and waits until it is live. */
export async function reach(page, selector) {
  const item = page.locator(selector);
  await item.locator('astro-island > *').first().scrollIntoViewIfNeeded();
  await item.locator('astro-island:not([ssr])').first().waitFor({ state: 'attached' });
  return item;
}

export async function write(within, code) {
  await within.locator('.cm-content').click();
  const { keyboard } = within.page?.() ?? within;
  await keyboard.press('ControlOrMeta+a');
  await keyboard.insertText(code);
}

export async function runToEnd(within) {
  await press(within, 'Run');
  await within
    .getByRole('status')
    .filter({ hasText: /Finished|Ended/ })
    .waitFor();
  return outputOf(within);
}

export async function checkToEnd(within) {
  await press(within, 'Check');
  return within
    .getByRole('status')
    .filter({ hasText: /^(Passed|Not yet)/ })
    .innerText();
}

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
  return {
    name: download.suggestedFilename(),
    mimeType: 'application/octet-stream',
    buffer: readFileSync(await download.path()),
  };
}

/** WCAG 2.2 AA violations in the light theme, and of contrast in the dark. */
export async function violationsOf(page) {
  await page.evaluate(axeCore.source);
  const found = [];
  for (const [colorScheme, runOnly] of [
    ['light', ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']],
    ['dark', ['color-contrast', 'link-in-text-block']],
  ]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(
      (only) =>
        window.axe
          .run({ runOnly: only, iframes: false, resultTypes: ['violations'] })
          .then(({ violations }) => ({ violations })),
      runOnly,
    );
    found.push(
      ...violations.flatMap(({ id, nodes }) =>
        nodes
          .slice(0, 3)
          .map(
            ({ html, failureSummary }) =>
              `${colorScheme} ${id}: ${html.slice(0, 150)} ${failureSummary.slice(0, 250)}`,
          ),
      ),
    );
  }
  await page.emulateMedia({ colorScheme: 'light' });
  return found;
}

export async function sidewaysScrollOf(page) {
  await page.setViewportSize({ width: 360, height: 740 });
  return page.evaluate(
    () =>
      new Promise((resolve) =>
        requestAnimationFrame(() => resolve(document.documentElement.scrollWidth - innerWidth)),
      ),
  );
}
