import { expect, test } from 'vitest';
import {
  blockStorage,
  button,
  clipboardOf,
  open,
  outputOf,
  press,
  reach,
  runToEnd,
  SECTION,
  statusOf,
  violationsOf,
  write,
} from '../support/browser.ts';

const EXAMPLE = '#example-find-ticket';
const codeOf = (within) => within.locator('.cm-content').innerText();

test('an edit to the shared module takes effect, survives a reload and a second tab, and Reset can be undone', async () => {
  const page = await open(SECTION);
  const height = (await page.locator(EXAMPLE).boundingBox()).height;
  const example = await reach(page, EXAMPLE);
  await example.locator('.cm-content').waitFor();
  expect((await example.boundingBox()).height).toBe(height);
  await example.getByRole('tab', { name: 'binary-search.ts' }).click();
  await write(example, 'export const binarySearch = () => 42;');
  expect(await runToEnd(example)).toContain('ticket 64: 42');
  await press(page, 'Dark theme');
  await page.reload();
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
  expect(await runToEnd(await reach(page, EXAMPLE))).toContain('ticket 64: 42');

  const tab = await page.context().newPage();
  await tab.goto(page.url());
  await write(await reach(tab, EXAMPLE), 'console.log("second tab")');
  await expect.poll(() => codeOf(example)).toContain('second tab');
  await press(example, 'Reset');
  expect(await runToEnd(example)).toContain('ticket 64: -1');
  await press(example, 'Undo');
  expect(await runToEnd(example)).toBe('second tab');
});

test('the keyboard alone can edit, indent, run and leave', async () => {
  const page = await open('playground/');
  await page.locator('.cm-content').waitFor();
  await button(page, 'Copy link').focus();
  for (const key of ['Tab', 'Enter', 'ControlOrMeta+a']) await page.keyboard.press(key);
  await page.keyboard.type('console.log(“a”, 7)');
  for (const key of ['Tab', 'ControlOrMeta+Enter']) await page.keyboard.press(key);
  await expect.poll(() => outputOf(page)).toBe('a 7');
  expect(await codeOf(page)).toBe('  console.log("a", 7)');
  for (const key of ['Escape', 'Escape', 'Tab']) await page.keyboard.press(key);
  expect(await page.locator(':focus').innerText()).toBe('Run');
});

test('Live reruns while typing, and a share link opens without running', async () => {
  const page = await open('playground/');
  await page.getByRole('switch', { name: 'Live' }).check();
  await write(page, 'console.log("<b>é</b>", 6 * 7)');
  await expect.poll(() => outputOf(page)).toBe('<b>é</b> 42');
  await press(page, 'Copy link');
  await expect.poll(() => statusOf(page)).toContain('Link copied');
  const other = await open(await clipboardOf(page));
  await expect.poll(() => codeOf(other)).toContain('6 * 7');
  expect(await outputOf(other)).toBe('');
});

test('with storage blocked the reader is told, and can still work', async () => {
  const page = await open('playground/', { before: blockStorage });
  await write(page, 'console.log(5)');
  expect(await runToEnd(page)).toBe('5');
  expect(await page.getByRole('alert').innerText()).toContain('not being saved');
});

test('an edit of an example that has since changed is kept, with a note', async () => {
  const data = {
    files: { 'main.ts': 'console.log("mine")' },
    originals: { 'main.ts': 'old' },
    at: 1,
    others: [],
  };
  const page = await open('playground/', {
    before: (each) =>
      each.addInitScript(
        (raw) => top === window && localStorage.setItem('stepwise:edit:playground', raw),
        JSON.stringify({ version: 1, data }),
      ),
  });
  expect(await runToEnd(page)).toBe('mine');
  expect(await page.locator('.notice').innerText()).toContain('has changed since');
});

test('types load at the first edit, give errors, hovers and completions, and do not block a run', async () => {
  const workers = [];
  const page = await open('playground/', {
    before: (each) =>
      each.on('request', (request) => /type-worker/.test(request.url()) && workers.push(request)),
  });
  await runToEnd(page);
  expect(workers).toEqual([]);
  await write(
    page,
    "import { binarySearch } from 'stepwise-dsa';\nconst found: string = binarySearch([1, 2], 2);\nconsole.log(found);\n",
  );
  expect(await runToEnd(page)).toBe('1');
  await page.getByText('A type error does not stop a run, but there is one on line 2').waitFor();
  await page.locator('.cm-lintRange-error').hover();
  await page.locator('.cm-tooltip').getByText("Type 'number' is not assignable to type 'string'").waitFor();
  expect(await page.locator('.cm-lintRange-error').count()).toBe(1);
  await page.locator('.cm-line').nth(1).getByText('binarySearch').hover();
  await expect.poll(() => page.locator('.type-tip').innerText()).toContain('target: number');
  await page
    .locator('.cm-line')
    .last()
    .click({ position: { x: 2, y: 10 } });
  await page.keyboard.type('found.toUp');
  await page.getByRole('option', { name: 'toUpperCase' }).waitFor();
  expect(await violationsOf(page)).toEqual([]);
});
