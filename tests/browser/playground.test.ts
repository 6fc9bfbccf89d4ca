import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  button,
  clipboardOf,
  downloaded,
  open,
  outputOf,
  press,
  reach,
  runToEnd,
  SECTION,
  sidewaysScrollOf,
  site,
  statusOf,
  violationsOf,
  write,
} from '../support/browser.ts';

const sample = (name) => JSON.parse(readFileSync(`tests/formats/${name}`, 'utf8'));
const codeOf = (page) => page.locator('.cm-content').innerText();
const pickerOf = (page) => page.getByRole('combobox', { name: 'Program' });
const programsOf = (page) => pickerOf(page).locator('option').allTextContents();
const filesOf = (page) => page.getByRole('tab').allInnerTexts();

async function name(page, opener, typed) {
  await press(page, opener);
  await page.getByRole('textbox', { name: 'Name' }).fill(typed);
  await page.keyboard.press('Enter');
}

async function withSavedPrograms() {
  const page = await open('glossary/');
  await page.evaluate((saved) => void Object.assign(localStorage, saved), sample('storage-1-programs.json'));
  await page.goto(`${site.url}playground/`);
  await page.locator('.cm-content').waitFor();
  return page;
}

test('programs of several files are made, renamed, copied, deleted and brought back', async () => {
  const page = await open('playground/', { viewport: { width: 1366, height: 768 } });
  const { x, y, width, height } = await page.locator('.workbench').boundingBox();
  expect([x, width, Math.round(y + height)]).toEqual([0, 1366, 768]);
  await press(page, 'New program');
  await name(page, 'Rename program', '<b>Twice</b>');
  await write(page, "import { twice } from './helper';\nconsole.log(twice(21));");
  await name(page, 'Add a file', 'main');
  expect(await page.getByRole('alert').innerText()).toBe('There is already a file called main.ts.');
  expect(await violationsOf(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await name(page, 'Add a file', 'helper');
  await write(page, 'export const twice = (n: number) => 2 * n;');
  await name(page, 'Rename file', 'twice.ts');
  expect(await runToEnd(page)).toBe('42');

  await press(page, 'Duplicate program');
  await page.getByRole('tab', { name: 'twice.ts' }).click();
  await press(page, 'Delete file');
  expect(await runToEnd(page)).toContain("'./twice'");
  await press(page, 'Delete program');
  expect(await programsOf(page)).toEqual(['<b>Twice</b>', 'My program']);
  await press(page, 'Undo delete');
  await press(page, 'Undo delete');
  expect(await filesOf(page)).toEqual(['main.ts', 'twice.ts']);
  expect(await runToEnd(page)).toBe('42');

  await pickerOf(page).selectOption('My program');
  await page.reload();
  expect(await runToEnd(page)).toBe('14');
  expect(await programsOf(page)).toEqual(['<b>Twice</b>', '<b>Twice</b> copy', 'My program']);
  expect(await sidewaysScrollOf(page)).toBe(0);
});

test('two tabs keep their own programs open, and lose none of each other’s work', async () => {
  const page = await withSavedPrograms();
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  await press(tab, 'New program');
  await write(tab, 'console.log("second tab")');
  await expect.poll(() => programsOf(page)).toContain('New program');
  expect(await runToEnd(page)).toBe('mine');
  await write(page, 'console.log("first tab")');
  await Promise.all([page.reload(), tab.reload()]);
  expect([await runToEnd(page), await runToEnd(tab)]).toEqual(['first tab', 'second tab']);
});

test('a released link overwrites nothing, and every program and version travels in a progress file', async () => {
  const page = await withSavedPrograms();
  await page.goto(page.url() + sample('links-1.json').code);
  await expect.poll(() => codeOf(page)).toBe('console.log("é");');
  expect(await outputOf(page)).toBe('');
  await page.goto(`${site.url}progress/`);
  const file = await downloaded(page, 'Export everything');

  const other = await open('progress/');
  await button(other, 'Export everything').and(other.locator(':enabled')).waitFor();
  await other.locator('input[type=file]').setInputFiles(file);
  await other.getByText(/^Imported 3 records/).waitFor();
  await other.goto(`${site.url}playground/`);
  const printed = [];
  for (const program of ['From a link', 'Twice é', 'My program']) {
    await pickerOf(other).selectOption(program);
    printed.push(await runToEnd(other));
  }
  await other.getByText('Your other versions (1)').click();
  await press(other, 'Bring this back');
  expect([...printed, await runToEnd(other)]).toEqual(['é', 'éé', 'mine', 'older']);
});

test.each(['#example-find-ticket', '#exercise-first-missing-ticket'])(
  'a link from %s opens the same step when asked, for as long as the code is unchanged',
  async (selector) => {
    const captionOf = async (within) => /^Step \d+ of.*/m.exec(await statusOf(within))?.[0];
    const page = await open(SECTION);
    const item = await reach(page, selector);
    await press(item, 'Step through');
    await press(item, 'Next step');
    await press(item, 'Next step');
    const caption = await captionOf(item);
    expect(caption).toMatch(/^Step 3 of/);
    await page.keyboard.press('c');
    // Until then, the clipboard may hold another test's link.
    await expect.poll(() => statusOf(item)).toContain('Link copied');
    expect(await clipboardOf(page)).toContain('#code=2.');

    const other = await open(await clipboardOf(page));
    await button(other, 'Open the linked step').waitFor();
    expect([await captionOf(other), await outputOf(other)]).toEqual([undefined, '']);
    for (const opener of ['Open the linked step', 'Step through']) {
      await press(other, opener);
      await expect.poll(() => captionOf(other)).toBe(caption);
      await press(other, 'Back to the editor');
      await other.reload();
    }
    await other.locator('.cm-content').click();
    await other.keyboard.press('ControlOrMeta+End');
    await other.keyboard.insertText('\n');
    await press(other, 'Step through');
    await expect.poll(() => captionOf(other)).toMatch(/^Step 1 of/);
  },
);
