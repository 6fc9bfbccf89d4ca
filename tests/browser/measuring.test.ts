import { expect, test } from 'vitest';
import { shareFragment } from '../../src/links/share.ts';
import { attemptOf } from '../support/attempts.ts';
import {
  checkToEnd,
  open,
  outputOf,
  press,
  reach,
  runToEnd,
  SECTION,
  sidewaysScrollOf,
  statusOf,
  violationsOf,
  write,
} from '../support/browser.ts';

const SORT = `export function insertionSort(items: number[]): number[] {
  for (let next = 1; next < items.length; next++) {
    for (let at = next; at > 0 && items[at - 1] > items[at]; at--) {
      [items[at - 1], items[at]] = [items[at], items[at - 1]];
    }
  }
  return items;
}`;
const TOTAL = `export function total(values: number[]): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}`;
const BAG = `export class Bag {
  items: number[] = [];
  add(item: number) { this.items.push(item); }
  count(item: number) { return this.items.filter((each) => each === item).length; }
}`;
const SCANNING = `export function firstMissingTicket(tickets: number[]): number {
  let ticket = 1;
  while (tickets.includes(ticket)) ticket++;
  return ticket;
}`;
const EXERCISE = '#exercise-first-missing-ticket';

const playground = (code, options) => open(`playground/${shareFragment({ 'main.ts': code })}`, options);
const panelOf = (within) => within.getByRole('region', { name: 'Measurement' });
const select = (within, name) => within.getByRole('combobox', { name, exact: true });

async function measure(within, name = 'Measure') {
  await press(within, name);
  await within.getByText('Measured.', { exact: true }).waitFor();
  return statusOf(panelOf(within));
}

async function measured(code) {
  const page = await playground(code);
  await page.locator('.cm-content').waitFor();
  await measure(page);
  return page;
}

test('Measure finds the loop inside includes, and marks its line beside the code', async () => {
  const page = await open('');
  const example = await reach(page, '#example-welcome');
  expect(await measure(example)).toMatch(/Time: O\(n²\)\s+Extra space: O\(n\)/);
  const panel = panelOf(example);
  expect(
    await panel
      .locator('p', { hasText: /^Line \d+ costs n²/ })
      .locator('code')
      .innerText(),
  ).toBe('includes');
  const culprit = panel.getByRole('row').filter({ has: page.getByRole('img', { name: 'The costly line' }) });
  expect(await culprit.innerText()).toMatch(/(9\d|100)%\s+n².*includes/s);
  await panel.getByText('How the arguments are made').click();
  await panel.getByText('The counts').click();
  expect(await violationsOf(page)).toEqual([]);
  expect(await sidewaysScrollOf(page)).toBe(0);
  await press(panel, 'Close the measurement');
  expect(await page.locator(':focus').innerText()).toBe('Measure');
});

test('an early class shows while the search goes on', async () => {
  const page = await playground(SORT);
  await page.locator('.cm-content').waitFor();
  await page.evaluate(() => {
    window.seen = [];
    new MutationObserver(() => window.seen.push(document.querySelector('.findings')?.textContent)).observe(
      document.body,
      { subtree: true, childList: true, characterData: true },
    );
  });
  expect(await measure(page)).not.toContain('Still searching');
  expect(await page.evaluate(() => window.seen)).toContainEqual(
    expect.stringMatching(/Time: .*Still searching…/),
  );
});

test('the worst input is named, the best case follows, and another input joins the plot', async () => {
  const page = await measured(`${SORT}\n${TOTAL}`);
  await select(page, 'Function').selectOption('insertionSort');
  await measure(page, 'Plot this');
  const text = await panelOf(page).innerText();
  expect(text).toMatch(/Worst input: \w.*insertionSort\(\[.*Best case: O\(n\)/s);
  expect(text.match(/Time:/g)).toHaveLength(1);

  const equal = await select(page, 'Input')
    .getByRole('option', { name: /equal/ })
    .first()
    .getAttribute('value');
  await select(page, 'Input').selectOption(equal);
  expect(await measure(page, 'Add to the plot')).toMatch(
    /Time: O\(n²\).*equal.*Time: O\(n\)\s+Extra space: O\(1\)/s,
  );
  expect(await violationsOf(page)).toEqual([]);

  expect(await select(page, 'Input').inputValue()).toBe(equal);
  await select(page, 'Function').selectOption('total');
  expect(await measure(page, 'Plot this')).toMatch(/^total\s+Time: O\(n\)/);
  expect(await select(page, 'Input').locator(':checked').innerText()).toBe('Whichever costs most');
});

test('the reader can have an argument made as something else', async () => {
  const page = await measured(TOTAL);
  await page.getByText('How the arguments are made').click();
  expect(await panelOf(page).innerText()).toMatch(/values is .* \(from its type\)/);
  await select(page, 'Make values as').selectOption({ index: 1 });
  await measure(page, 'Plot this');
  expect(await panelOf(page).innerText()).toMatch(/values is .* \(your choice\)/);
});

test('input(n) decides, until the reader asks for a search', async () => {
  const page = await measured(`${SORT}\nexport const input = (n: number) => [Array(n).fill(0)];`);
  expect(await statusOf(panelOf(page))).toContain('Time: O(n)');
  expect(await select(page, 'Input').locator(':checked').innerText()).toBe('input(n)');
  await select(page, 'Input').selectOption('Whichever costs most');
  expect(await measure(page, 'Plot this')).toContain('Time: O(n²)');
});

test('a class has a row for each operation, and a row opens its details', async () => {
  const page = await measured(BAG);
  const status = await statusOf(panelOf(page));
  expect(status).toMatch(/add\s+Time: O\(1\)/);
  expect(status).toMatch(/count\s+Time: O\(n\)/);
  for (const operation of ['add', 'count']) {
    await press(page, operation);
    expect(await page.locator('.evidence').innerText()).toMatch(new RegExp(`^Bag.${operation}`));
  }
  expect(await violationsOf(page)).toEqual([]);
  expect(await sidewaysScrollOf(page)).toBe(0);
});

test('code that always throws gets no class, and its message stays text', async () => {
  const page = await measured('export function f(items: number[]) { throw new Error("<b>no</b>"); }');
  const status = await statusOf(panelOf(page));
  expect(status).toContain('<b>no</b>');
  expect(status).not.toContain('Time:');
});

test('the worst input of a tab other than the entry can be stepped through', async () => {
  const page = await open(SECTION);
  const example = await reach(page, '#example-find-ticket');
  await example.getByRole('tab', { name: 'binary-search.ts' }).click();
  expect(await measure(example)).toContain('Time: O(log n)');
  await press(example, 'Step through this input');
  await example.getByText(/^Step 1 of/).waitFor();
  expect(await example.locator('.stepper .file-name').innerText()).toBe('dsa/searching/binary-search.ts');
  await expect
    .poll(
      async () => (await page.keyboard.press('ArrowRight'), example.locator('.stepper-calls').innerText()),
    )
    .toContain('binarySearch');
  await press(example, 'Back to the editor');
  expect(await statusOf(panelOf(example))).toContain('Time: O(log n)');
});

test('long stretches that took no steps are folded, and an edit dates the result', async () => {
  const page = await measured(`${'// far away\n'.repeat(20)}${TOTAL}`);
  const listing = page.getByRole('group', { name: 'Cost of each line of main.ts' });
  const commentsShown = async () => (await listing.innerText()).split('far away').length - 1;
  expect(await commentsShown()).toBeLessThan(3);
  await listing.getByRole('button', { name: /^Show lines 1 to/ }).click();
  expect(await commentsShown()).toBe(20);

  expect(await statusOf(panelOf(page))).not.toContain('earlier code');
  await write(page, 'const nothing = 0;');
  expect(await statusOf(panelOf(page))).toContain('earlier code');
  expect(await listing.innerText()).toContain('sum += value');
  expect(await measure(page)).toContain('There is no function here');
});

test('a figure of growth switches its axes with scripts off', async () => {
  const page = await open(SECTION, { javaScriptEnabled: false });
  const plot = page.getByRole('img', { name: /^Plot of/ });
  expect(await plot.getAttribute('aria-label')).toContain('logarithmic axes');
  await page.getByRole('radio', { name: 'Ordinary' }).check();
  expect(await plot.getAttribute('aria-label')).toContain('ordinary axes');
});

test('Run fetches nothing that counts, and Measure says when it cannot be fetched', async () => {
  const refused = [];
  const page = await playground(`${TOTAL}\nconsole.log(total([1, 2]));`, {
    expectedErrors: /Failed to load resource/,
    before: (each) =>
      each.route(/_astro\/(counting|measurer|checker|MeasurePanel)\./, (route) => {
        refused.push(route.request().url());
        return route.abort();
      }),
  });
  await page.locator('.cm-content').waitFor();
  expect(await runToEnd(page)).toBe('3');
  expect(refused).toEqual([]);
  await press(page, 'Measure');
  await expect.poll(() => outputOf(page)).toContain('Measure could not be loaded. Check your connection');
  expect(await runToEnd(page)).toBe('3');
});

test('Check shows what was printed, and where a slow answer spends its steps', async () => {
  const page = await open(SECTION);
  const exercise = await reach(page, EXERCISE);
  await write(exercise, 'export function firstMissingTicket() { console.log("got here"); return -5; }');
  expect(await checkToEnd(exercise)).toMatch(/^Not yet/);
  await expect.poll(() => outputOf(exercise)).toContain('got here');

  await write(
    exercise,
    `console.log("loaded");\n${attemptOf('searching/exercise-first-missing-ticket', 'right')}`,
  );
  expect(await checkToEnd(exercise)).toMatch(/^Passed/);
  await expect.poll(() => outputOf(exercise)).toContain('loaded');

  await write(exercise, SCANNING);
  expect(await checkToEnd(exercise)).toMatch(/^Not yet\. Right answers, but[^`]*$/);
  expect(await exercise.locator('.verdict [role="status"] code').allInnerTexts()).toContain('includes');
  expect(await exercise.locator('.culprit').innerText()).toContain('includes');
  expect(await violationsOf(page)).toEqual([]);
  expect(await sidewaysScrollOf(page)).toBe(0);
  await press(exercise, 'Step through this case');
  await exercise.getByText(/^Step 1 of/).waitFor();
});
