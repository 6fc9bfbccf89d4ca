import { expect, test } from 'vitest';
import { shareFragment } from '../../src/links/share.ts';
import {
  button,
  clipboardOf,
  open,
  outputOf,
  press,
  reach,
  SECTION,
  sidewaysScrollOf,
  statusOf,
  violationsOf,
} from '../support/browser.ts';

const LAPTOP = { viewport: { width: 1366, height: 768 } };
const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true };

const SUMS = `const items = [4, 7, 1, 9];
function total(list) {
  let sum = 0;
  for (let i = 0; i < list.length; i++) {
    // Each cell becomes the sum so far.
    sum += list[i];
    list[i] = sum;
    if (sum < 0) {
      return -1;
    }
  }
  return sum;
}
console.log(total(items));`;

async function stepping(code, options = LAPTOP, files = {}) {
  const page = await open(`playground/${shareFragment({ 'main.ts': code, ...files })}`, options);
  await press(page, 'Step through');
  const stepper = page.locator('.stepper');
  await stepper.getByText(/^Step 1 of \d+:/).waitFor();
  return {
    page,
    stepper,
    keys: async (...names) => {
      for (const name of names) await page.keyboard.press(name);
    },
  };
}

const captionOf = (stepper) => stepper.getByRole('status').first().innerText();
const lineOf = async (stepper) =>
  Number(await stepper.locator('[aria-current="step"] button').first().innerText());
const gutter = (stepper, line) => button(stepper, `Breakpoint on line ${line}`);
const variables = (stepper) => stepper.getByRole('group', { name: 'Variables' });
const valueOf = (stepper, name) =>
  variables(stepper)
    .locator('li', { has: button(stepper.page(), name) })
    .first()
    .locator('.variable-value')
    .innerText();

test('Step through works by keyboard, in the right file, to the end and back', async () => {
  const page = await open(SECTION);
  const example = await reach(page, '#example-find-ticket');
  await button(example, 'Step through').press('Enter');
  await expect.poll(() => statusOf(example)).toMatch(/^Step 1 of/);
  for (let step = 0; step < 10; step++) await page.keyboard.press('ArrowRight');
  expect(await example.locator('.file-name').innerText()).toBe('dsa/searching/binary-search.ts');
  expect((await example.locator('.label.pointer').allTextContents()).join()).toMatch(/low.*high|high.*low/);
  expect(await violationsOf(page)).toEqual([]);
  expect(await sidewaysScrollOf(page)).toBe(0);
  await page.keyboard.press('ArrowUp');
  expect(await example.locator('.file-name').innerText()).toBe('find-ticket.ts');
  await page.keyboard.press('End');
  expect(await outputOf(example)).toContain('empty list: -1');
  expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Next step');
  await page.keyboard.press('Escape');
  await expect.poll(() => page.locator(':focus').innerText()).toBe('Step through');
});

test('breakpoints are set by click and by key, and reached both ways', async () => {
  const { page, stepper, keys } = await stepping(SUMS);
  await press(stepper, 'Next breakpoint');
  expect(await statusOf(stepper)).toContain('To set a breakpoint, click');
  await gutter(stepper, 5).click();
  expect(await statusOf(stepper)).toContain('the breakpoint is on line 6');
  await press(stepper, 'Next breakpoint');
  await keys('n', 'n');
  expect([await lineOf(stepper), await valueOf(stepper, 'sum')]).toEqual([6, '12']);
  await press(stepper, 'Previous breakpoint');
  expect(await valueOf(stepper, 'sum')).toBe('11');
  await keys('l', 'l');
  expect([await lineOf(stepper), await valueOf(stepper, 'i')]).toEqual([4, '3']);
  await press(stepper, 'Previous loop turn');
  expect(await valueOf(stepper, 'i')).toBe('2');

  await stepper.getByRole('group', { name: 'Code of main.ts' }).focus();
  await keys('ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter', 'ArrowDown', 'b');
  expect(await stepper.locator('[data-line][aria-pressed="true"]').allInnerTexts()).toEqual(['7']);
  const lines = stepper.locator('.line:has([data-line])');
  expect(await lines.nth(5).innerText()).toContain('4×');
  expect(await stepper.locator('[data-idle] button').allInnerTexts()).toEqual(['9']);
  expect(await stepper.locator('[data-waiting] button').allInnerTexts()).toEqual(['14']);
  await keys('Home', 'n');
  expect(await violationsOf(page)).toEqual([]);

  await keys('Home');
  await stepper.getByLabel('Speed').selectOption('20');
  await press(stepper, 'Play');
  await expect.poll(() => stepper.locator('[aria-current="step"] button').allInnerTexts()).toEqual(['7']);
  await button(stepper, 'Play').waitFor();
  expect(await valueOf(stepper, 'sum')).toBe('4');
});

test('a breakpoint can be tapped in another file, and an error is one press away', async () => {
  const { stepper } = await stepping(
    "import { half } from './half.ts';\nhalf(8);\ndebugger;\nnull.size;",
    PHONE,
    {
      'half.ts': 'export function half(n) {\n  return n / 2;\n}',
    },
  );
  expect(await gutter(stepper, 3).getAttribute('aria-pressed')).toBe('true');
  await stepper.getByRole('button', { name: /open another file/ }).tap();
  await button(stepper, 'half.ts').tap();
  await gutter(stepper, 2).tap();
  await button(stepper, 'Next breakpoint').tap();
  expect([await stepper.locator('.file-name').innerText(), await lineOf(stepper)]).toEqual(['half.ts', 2]);
  expect(await stepper.innerText()).toContain('This run ends in an error.');
  await button(stepper, 'Go there').tap();
  expect(await lineOf(stepper)).toBe(4);
  expect(await outputOf(stepper)).toContain('TypeError');
  expect(await violationsOf(stepper.page())).toEqual([]);
});

test('a call into the shared module is stepped over until the reader steps in', async () => {
  const { stepper, keys } = await stepping(`import { Queue } from 'stepwise-dsa';
function fill(queue) {
  debugger;
  queue.enqueue(1);
}
fill(new Queue());`);
  await keys('n');
  expect(await button(stepper, 'Step in').isDisabled()).toBe(true);
  await keys('ArrowRight');
  expect(await lineOf(stepper)).toBe(4);
  await press(stepper, 'Step in');
  expect(await stepper.locator('.file-name').innerText()).toMatch(/^dsa\//);
});

test('a variable or a cell shows its history, which leads to the step that wrote it', async () => {
  const { page, stepper, keys } = await stepping(SUMS);
  await keys('l');
  await press(variables(stepper), 'Inside list');
  await press(variables(stepper), 'sum');
  const values = (name) => stepper.getByRole('listbox', { name: `History of ${name}` }).getByRole('option');
  expect(await values('sum').locator('code').allInnerTexts()).toEqual(['0', '4', '11', '12', '21']);
  const step = /step (\d+), line 6/.exec(await values('sum').nth(3).innerText())[1];
  await values('sum').nth(3).click();
  expect(await captionOf(stepper)).toMatch(new RegExp(`^Step ${step} of .*sum.* 11 to 12`));
  expect(await values('sum').nth(3).getAttribute('aria-selected')).toBe('true');
  expect(await valueOf(stepper, '[1]')).toBe('11');
  expect(await violationsOf(page)).toEqual([]);

  await stepper
    .getByRole('img', { name: /items|list/ })
    .locator('.box', { hasText: '9' })
    .click();
  expect(await values('').locator('code').allInnerTexts()).toEqual(['9', '21']);
  await values('').last().click();
  expect(await lineOf(stepper)).toBe(7);

  // The row that has the focus leaves with its frame, and the keys still work.
  await button(variables(stepper), 'sum').focus();
  await keys('End', 'Home');
  expect(await captionOf(stepper)).toMatch(/^Step 1 of/);
});

test('any frame of a deep stack can be selected', async () => {
  const { stepper, keys } = await stepping(`function down(n) {
  if (n === 0) debugger;
  else down(n - 1);
}
down(2000);`);
  await keys('n');
  const stack = stepper.getByRole('listbox', { name: 'Call stack' });
  expect(await stack.getByRole('option').count()).toBeLessThan(40);
  await stack.getByRole('option', { name: 'down(3)' }).click();
  expect(await valueOf(stepper, 'n')).toBe('3');
  await keys('End', 'ArrowUp');
  expect(await stack.getByRole('option', { selected: true }).innerText()).toContain('down(2000)');
  expect(await valueOf(stepper, 'n')).toBe('2000');
  expect(await stepper.locator('[data-waiting] button').allInnerTexts()).toEqual(['3']);
});

test('a picture is redrawn, pinned, hidden and brought back', async () => {
  const { page, stepper, keys } = await stepping(
    'const first = [3, 1, 2];\nconst second = [5, 6];\nfirst[0] = 8;\nfirst.push(4);',
  );
  await keys('End');
  const picture = (name) => stepper.getByRole('img', { name });
  const choose = async (name, choice) => {
    await press(stepper, `Options for ${name}`);
    await stepper
      .getByRole('button', { name: choice, pressed: choice === 'Hide' ? undefined : false })
      .first()
      .click();
  };
  const before = await picture('first').innerHTML();
  await choose('first', /^Draw as/);
  expect(await picture('first').innerHTML()).not.toBe(before);
  await choose('second', 'Pin');
  expect(await stepper.getByRole('img').first().getAttribute('aria-label')).toContain('second');
  await choose('first', 'Hide');
  await keys('ArrowLeft');
  expect(await picture('first').count()).toBe(0);
  await press(stepper, 'Show first');
  expect(await picture('first').count()).toBe(1);

  // Escape closes a menu or the help, and leaves the stepper open.
  await press(stepper, 'Options for first');
  await stepper.locator('[data-placed]').waitFor();
  expect(await violationsOf(page)).toEqual([]);
  await keys('Escape', '?');
  expect(await page.getByRole('dialog', { name: 'Help and keys' }).innerText()).toContain('Shift+N');
  expect(await violationsOf(page)).toEqual([]);
  await keys('Escape');
  await page.getByRole('dialog', { name: 'Help and keys' }).waitFor({ state: 'detached' });
  await keys('Home');
  expect(await captionOf(stepper)).toMatch(/^Step 1 of/);
});

test('a link opens at the same step', async () => {
  const { page, stepper, keys } = await stepping(SUMS);
  await keys('l', 'l', 'ArrowRight');
  const caption = await captionOf(stepper);
  await press(stepper, 'Copy a link to this step');
  await stepper.getByRole('status').nth(1).waitFor();
  const other = await open(await clipboardOf(page));
  await press(other, 'Open the linked step');
  await expect.poll(() => captionOf(other.locator('.stepper'))).toBe(caption);
});

test.each([
  ['laptop', LAPTOP],
  ['phone', PHONE],
])('on a %s the line, the controls and the picture are in view, and no region moves', async (_, options) => {
  const { stepper, keys } = await stepping(SUMS, options);
  const layout = () =>
    stepper.evaluate((root) => {
      const isInside = (inner, outer) => {
        const { top, bottom, left, right } = inner.getBoundingClientRect();
        return (
          top >= outer.top - 1 &&
          bottom <= outer.bottom + 1 &&
          left >= outer.left - 1 &&
          right <= outer.right + 1
        );
      };
      const fixed = [...root.querySelectorAll('.stepper-grid > *, .button, input, select, [role="log"]')];
      const scrolled = [...root.querySelectorAll('[aria-current="step"], .picture:first-child')];
      const screen = new DOMRect(0, 0, innerWidth, innerHeight);
      return {
        boxes: fixed.map((each) => JSON.stringify(each.getBoundingClientRect())),
        hidden: [
          ...fixed.filter((each) => !isInside(each, screen)),
          ...scrolled.filter((each) => !isInside(each, each.parentElement.getBoundingClientRect())),
        ].map((each) => each.className),
      };
    });
  const { boxes } = await layout();
  const count = Number(/of (\d+)/.exec(await captionOf(stepper))[1]);
  for (let step = 1; step < count; step++) {
    await keys('ArrowRight');
    expect(await layout(), `step ${step + 1}`).toEqual({ boxes, hidden: [] });
  }
  expect(await stepper.getByRole('img').count()).toBeGreaterThan(0);
  expect(await outputOf(stepper)).toBe('21');
});
