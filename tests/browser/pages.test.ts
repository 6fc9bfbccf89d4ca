import { expect, test } from 'vitest';
import { readText } from '../../src/book/files.ts';
import {
  book,
  button,
  open,
  outputOf,
  reach,
  runToEnd,
  sections,
  sidewaysScrollOf,
  statusOf,
  violationsOf,
} from '../support/browser.ts';

/** `npm run test:sweep` opens every page. `npm test` opens a spread of them, to stay quick. */
const spread = (list, every) =>
  process.env.STEPWISE_SWEEP ? list : list.filter((_, index) => index % every === 0);
const SITE_PAGES = [
  '',
  'contents/',
  'playground/',
  'progress/',
  'teach/',
  'teach/guide/',
  'assignment/',
  'cheat-sheet/',
  'glossary/',
  'problems/',
  'reference/',
  'cost-model/',
  'offline/',
  'print/#searching',
  '404.html',
];

test.each([...SITE_PAGES, ...spread(book.chapters, 25).map(({ id }) => `${id}/`)])(
  '/%s is accessible and fits a phone',
  async (path) => {
    const page = await open(path);
    await page.waitForLoadState('networkidle');
    expect([await violationsOf(page), await sidewaysScrollOf(page)]).toEqual([[], 0]);
  },
);

test.each(spread(sections, 16).map((section) => [section.id, section]))(
  '%s runs, plays, is accessible and fits a phone',
  async (id, { url, examples, figures, questions, exercises }) => {
    const page = await open(url);
    const reachItem = (item) => reach(page, item.url.slice(item.url.indexOf('#')));
    for (const item of examples) {
      const example = await reachItem(item);
      const [built, printed] = [await outputOf(example), await runToEnd(example)];
      expect(await statusOf(example), item.id).toBe('Finished.');
      const varies = new RegExp(`<Example[^>]*"${item.id.split('/example-')[1]}"[^>]*\\svaries`).test(
        readText(`content/${id}.mdx`),
      );
      if (!varies) expect(printed, item.id).toBe(built);
    }
    for (const item of figures) {
      const figure = await reachItem(item);
      // A click waits until the button is enabled, and a key does not.
      await button(figure, 'Next step').click();
      await page.keyboard.press('End');
      expect(await statusOf(figure), item.id).toMatch(/^Step (\d+) of \1:/);
    }
    for (const item of [...questions, ...exercises]) await reachItem(item);
    expect([await violationsOf(page), await sidewaysScrollOf(page)]).toEqual([[], 0]);
  },
);
