import { parse } from 'node-html-parser';
import { expect, test } from 'vitest';
import { filesUnder, readText } from '../../src/book/files.ts';
import { NOTICES_FILE } from '../../src/build/notices.ts';
import { newAssignment } from '../../src/classroom/assignment.ts';
import { catalogOf } from '../../src/classroom/catalog.ts';
import { fragmentOf } from '../../src/classroom/links.ts';
import { courseFrom, PLANS } from '../../src/classroom/plans.ts';
import { Random } from '../../src/engine/random.ts';
import { book, checkToEnd, open, press, reach, sections, site } from '../support/browser.ts';

const base = new URL(site.url).pathname;
const catalog = catalogOf(book);

test('every link and every address in book.json leads to an element, and no page repeats an id', () => {
  const pages = new Map(
    filesUnder(site.folder)
      .filter((path) => path.endsWith('.html'))
      .map((path) => {
        const html = parse(readText(`${site.folder}/${path}`));
        const values = (attribute) =>
          html.querySelectorAll(`[${attribute}]`).map((each) => each.getAttribute(attribute));
        return [
          base + path.replace('index.html', ''),
          { ids: values('id'), links: html.querySelectorAll('a').map((each) => each.getAttribute('href')) },
        ];
      }),
  );
  const listed = sections
    .flatMap((each) => [each, ...each.examples, ...each.figures, ...each.exercises, ...each.questions])
    .map(({ url }) => url);
  const links = [...pages].flatMap(([path, page]) =>
    page.links
      .filter((link) => !link.startsWith('https:'))
      .map((link) => (link.startsWith('#') ? path + link : link)),
  );
  const broken = [...new Set([...listed, ...links])].filter((link) => {
    const [path, fragment] = link.split(/(?:\?[^#]*)?#|\?/);
    return (
      (!pages.has(path) && path !== base + NOTICES_FILE) ||
      (link.includes('#') && !path.endsWith('print/') && !pages.get(path).ids.includes(fragment))
    );
  });
  expect(broken).toEqual([]);
  expect([...pages].filter(([, { ids }]) => new Set(ids).size < ids.length).map(([path]) => path)).toEqual(
    [],
  );
});

test('the site links to notices for its scripts, workers and fonts, and holds no bundler of Sandpack', async () => {
  const page = await open('glossary/');
  const link = await page.getByRole('link', { name: 'Licenses and notices' }).getAttribute('href');
  const notices = await (await fetch(new URL(link, site.url))).text();
  // One from each way that code gets in: a page, Vite's worker, esbuild's worker, CSS and inlining.
  for (const name of [
    'react-dom',
    'typescript',
    'node-inspect-extracted',
    '@fontsource-variable/literata',
    'astro',
  ])
    expect(notices).toMatch(new RegExp(`^${name} [\\d.]+\\n\\n\\S`, 'm'));
  expect(notices).not.toMatch(/^(shiki|vitest) /m);
  const scripts = filesUnder(site.folder).filter((path) => path.endsWith('.js'));
  expect(
    scripts.filter((path) =>
      /nodebox|sandpack-static-server|-sandpack\.codesandbox/i.test(readText(`${site.folder}/${path}`)),
    ),
  ).toEqual([]);
});

test('every id that a release published is still in the book', () => {
  const ids = sections
    .flatMap((each) => [each, ...each.examples, ...each.figures, ...each.exercises, ...each.questions])
    .map(({ id }) => id);
  expect(
    readText('tests/formats/item-ids.txt')
      .trim()
      .split('\n')
      .filter((id) => !ids.includes(id)),
  ).toEqual([]);
});

test('a link to 40 items from all over the book is under 2,000 characters', () => {
  const items = new Random(1)
    .shuffled(catalog.keys())
    .slice(0, 40)
    .map((id, index) => ({ id, points: index }));
  const assignment = {
    ...newAssignment('A title of ordinary length'),
    items,
    due: { local: '2027-01-01T23:59', zone: 'America/Los_Angeles' },
  };
  expect(`${site.url}assignment/${fragmentOf({ assignment })}`.length).toBeLessThan(2000);
});

test.each(PLANS)('the $title names only what the book has', (plan) => {
  const named = Object.values(plan.weeks).flatMap((ids) => ids.split(' '));
  expect(named.filter((id) => ![...book.chapters, ...sections].some((each) => each.id === id))).toEqual([]);
  expect(courseFrom(plan, catalog, { local: '2027-01-01T23:59', zone: 'UTC' }).assignments).toHaveLength(
    parseInt(plan.title),
  );
});

test('search leads to the right section, by keyboard', async () => {
  const page = await open('glossary/');
  await page.keyboard.press('/');
  const expected = {
    BFS: 'graphs/breadth-first',
    dictionary: 'hash-tables/maps-and-sets',
    'priority queue': 'trees/heaps',
    'two sum': 'hash-tables/map-patterns',
    'O(n log n)': 'divide-and-conquer/',
    Kadane: 'subarrays/maximum-subarray',
    'binary serch': 'searching/binary-search',
  };
  for (const [query, path] of Object.entries(expected)) {
    await page.getByRole('searchbox').fill(query);
    await expect
      .poll(() => page.locator('dialog a').first().getAttribute('href'), { message: query })
      .toContain(base + path);
  }
  await page.keyboard.press('Enter');
  await page.waitForURL(/binary-search/);
});

test('the problem index filters, and the menu opens on a phone', async () => {
  const page = await open('problems/?topic=searching', { viewport: { width: 360, height: 740 } });
  await page.getByRole('combobox', { name: 'Difficulty' }).selectOption('hard');
  const hard = sections
    .flatMap(({ exercises }) => exercises)
    .filter(({ id, difficulty }) => id.startsWith('searching/') && difficulty === 'hard');
  expect(hard).not.toEqual([]);
  expect(await page.locator('.rows a:visible').allInnerTexts()).toEqual(hard.map(({ title }) => title));
  await page.getByRole('combobox', { name: 'State' }).selectOption('solved');
  expect(await page.locator('.rows a:visible').count()).toBe(0);
  await press(page, 'Menu');
  await page.getByRole('link', { name: 'Glossary' }).click();
  await page.waitForURL(/glossary/);
});

test('a printed chapter has all its code and key frames, and no controls', async () => {
  const page = await open('print/#searching');
  await page.locator('#exercise-first-missing-ticket').waitFor();
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('#figure-binary-search svg:visible').count()).toBe(3);
  expect(await page.locator('#example-find-ticket pre.print-only:visible').getAttribute('data-text')).toBe(
    readText('content/searching/examples/find-ticket.ts'),
  );
  expect(await page.locator('button:visible').count()).toBe(0);
});

test('a printed assignment has its deadline, instructions and points, and only its own tasks', async () => {
  const assignment = {
    ...newAssignment('Week <b>2</b>'),
    instructions: 'Work <i>alone</i>.',
    due: { local: '2027-03-14T23:59', zone: 'America/New_York' },
    items: [{ id: 'searching/exercise-first-missing-ticket', points: 2.5 }],
  };
  const page = await open(`print/${fragmentOf({ assignment })}`);
  await page.locator('#exercise-first-missing-ticket').waitFor();
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('main').innerText()).toMatch(
    /^Week <b>2<\/b>\s+Due Sun, Mar 14, 2027, 11:59\sPM EDT · 2.5 points\s+Work <i>alone<\/i>/,
  );
  expect(await page.locator('.card').count()).toBe(1);
});

test.each(['predict', 'next', 'order'])('a %s question is judged against its computed key', async (kind) => {
  const tasks = book.chapters.flatMap(({ id }) =>
    Object.entries(JSON.parse(readText(`${site.folder}/tasks/${id}.json`))),
  );
  const [id, { question }] = tasks.find(([, task]) => task.question?.kind === kind);
  const page = await open(catalog.get(id).url);
  const card = await reach(page, `[data-item="${id}"]`);
  if (kind !== 'order') await card.getByLabel('Your answer').fill('no idea');
  expect(await checkToEnd(card)).toMatch(/^Not yet/);
  if (kind !== 'order') await card.getByLabel('Your answer').fill(` ${question.key.replaceAll("'", '"')} `);
  for (const [place, line] of (question.solution ?? []).entries()) {
    const lines = await card.locator('.line-sorter code').allTextContents();
    for (let at = lines.indexOf(line, place); at > place; at--)
      await card.locator('.line-sorter li').nth(at).getByRole('button').first().press('Enter');
  }
  expect(await checkToEnd(card)).toMatch(/^Passed/);
});

test('a story is saved, and a practice round survives a reload', async () => {
  const page = await open('interviews/behavioral/');
  await (await reach(page, '#worksheet')).getByLabel(/^Title/).fill('The <late> launch');
  await page.reload();
  await (await reach(page, '#worksheet')).locator('summary').getByText('The <late> launch').waitFor();
  await page.goto(`${site.url}interviews/solving-aloud/`);
  await press(await reach(page, '#practice-round'), 'Start a round');
  await page.reload();
  const round = await reach(page, '#practice-round');
  expect(await round.getByRole('timer').innerText()).toMatch(/^4\d:\d\d$/);
  expect(await round.locator('.rows a').count()).toBeGreaterThan(0);
});
