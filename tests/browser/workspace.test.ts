import { expect, test } from 'vitest';
import { attemptOf } from '../support/attempts.ts';
import {
  button,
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

const EXAMPLE = '#example-find-ticket';
const EXERCISE = '#exercise-first-missing-ticket';
const LAPTOP = { width: 1366, height: 768 };
const PHONE = { width: 360, height: 640 };
const RIGHT = attemptOf('searching/exercise-first-missing-ticket', 'right');

const codeOf = (within) => within.locator('.cm-content').innerText();
const focusOf = (page) => page.locator(':focus').textContent();

/** Whether all of an element is in the window, with nothing over its corners. */
const isInView = (locator) =>
  locator.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return [left + 4, right - 4].every((x) =>
      [top + 4, bottom - 4].every((y) => element.contains(document.elementFromPoint(x, y))),
    );
  });

async function stepThrough(within) {
  await press(within, 'Step through');
  await within.getByText(/^Step 1 of/).waitFor();
}

test.each([SECTION, `${SECTION}?embed=${EXERCISE.slice(1)}`])(
  'an exercise at %s expands beside its prompt, and comes back as it was',
  async (path) => {
    const page = await open(path, { viewport: LAPTOP });
    const exercise = await reach(page, EXERCISE);
    const starter = await codeOf(exercise);
    await write(exercise, 'console.log("kept")');
    await runToEnd(exercise);
    await button(exercise, 'Expand').scrollIntoViewIfNeeded();
    const before = await exercise.boundingBox();

    await press(exercise, 'Expand');
    expect(await exercise.boundingBox()).toEqual({ x: 0, y: 0, ...LAPTOP });
    const [prompt, editor] = await Promise.all(
      ['.prompt', '.code-pane'].map((each) => exercise.locator(each).boundingBox()),
    );
    expect(prompt.x + prompt.width).toBeLessThanOrEqual(editor.x);
    expect(await outputOf(exercise)).toBe('kept');
    expect(await violationsOf(page)).toEqual([]);
    for (const key of [...Array(25).fill('Tab'), ...Array(25).fill('Shift+Tab')]) {
      await page.keyboard.press(key);
      expect(await exercise.locator(':focus').count()).toBe(1);
    }

    await exercise.locator('.cm-content').click();
    await page.keyboard.press('ControlOrMeta+z');
    expect(await codeOf(exercise)).toBe(starter);
    for (const key of ['ArrowRight', 'Escape']) await page.keyboard.press(key);
    expect(await exercise.getAttribute('role')).toBe('dialog');
    await page.keyboard.press('Escape');
    expect((await exercise.boundingBox()).y).toBeCloseTo(before.y, 0);
    expect(await button(exercise, 'Expand').and(page.locator(':focus')).count()).toBe(1);
    expect(await page.locator('[inert]').count()).toBe(0);
  },
);

test('expanded, the verdict stays in view beside a long prompt and under long output', async () => {
  const page = await open(SECTION, { viewport: LAPTOP });
  const exercise = await reach(page, EXERCISE);
  await press(exercise, 'Expand');
  for (const summary of await exercise.locator('.help summary').all()) await summary.click();
  await write(exercise, 'export function firstMissingTicket() { console.log("a\\n".repeat(60)); }');
  expect(await checkToEnd(exercise)).toMatch(/^Not yet/);
  for (const part of ['.code-pane', '.toolbar', '.output', '.verdict > p'])
    expect(await isInView(exercise.locator(part)), part).toBe(true);
  expect(await sidewaysScrollOf(page)).toBe(0);
});

const PLACES = {
  'a section': [SECTION, EXAMPLE],
  'an exercise': [SECTION, EXERCISE],
  'an expanded exercise': [SECTION, EXERCISE, 'Expand'],
  'an embed': [`${SECTION}?embed=${EXAMPLE.slice(1)}`, EXAMPLE],
  'the home page': ['', '#example-welcome'],
  'the playground': ['playground/', '.playground'],
};

test.each(Object.keys(PLACES))('stepping in %s is wholly in view, and gives the page back', async (place) => {
  const [path, selector, first] = PLACES[place];
  for (const viewport of [LAPTOP, PHONE]) {
    const page = await open(path, { viewport });
    const item = await reach(page, selector);
    if (first) await press(item, first);
    const opener = button(item, 'Step through');
    await item.locator('.cm-content').waitFor();
    await opener.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    const before = await opener.boundingBox();
    await stepThrough(item);
    const box = item.locator('.stepping-box');
    const { width, height } = await box.boundingBox();
    expect(width).toBe(viewport.width);
    expect(height).toBeGreaterThan(viewport.height - 50);
    expect(await isInView(box)).toBe(true);
    await page.keyboard.press('Escape');
    await expect.poll(() => focusOf(page)).toBe('Step through');
    expect((await opener.boundingBox()).y).toBeCloseTo(before.y, 0);
  }
});

test('the step is kept on the way into the full window and out of it', async () => {
  const page = await open(SECTION, { viewport: LAPTOP });
  const example = await reach(page, EXAMPLE);
  await stepThrough(example);
  await press(example, 'Next step');
  for (const name of ['Expand', 'Back to the page']) {
    await press(example, name);
    expect(await statusOf(example)).toMatch(/^Step 2 of/m);
    expect(await isInView(example.locator('.stepping-box'))).toBe(true);
  }
});

test('an answer with no call runs a sample, which the reader can change and which is no part of the answer', async () => {
  const page = await open(SECTION);
  const exercise = await reach(page, EXERCISE);
  const call = exercise.getByRole('textbox', { name: 'Sample call' });
  const cases = exercise.getByRole('combobox', { name: 'Sample case' });
  const examples = await exercise.locator('.sample-calls b').allInnerTexts();
  await write(exercise, RIGHT);
  expect(`→ ${await runToEnd(exercise)}`).toBe(examples[0]);
  await cases.selectOption({ index: 1 });
  expect(`→ ${await runToEnd(exercise)}`).toBe(examples[1]);

  await call.fill('console.log(firstMissingTicket([1, 2, 3, 4, 5, 6, 9]));');
  await cases.selectOption({ index: 0 });
  await cases.selectOption('your own case');
  expect(await runToEnd(exercise)).toBe('7');
  await stepThrough(exercise);
  await page.keyboard.press('End');
  await expect.poll(() => outputOf(exercise)).toBe('7');
  await press(exercise, 'Back to the editor');

  await page.reload();
  await reach(page, EXERCISE);
  await expect.poll(() => call.inputValue()).toContain('[1, 2, 3, 4, 5, 6, 9]');

  await call.fill('console.log(oops');
  expect(await runToEnd(exercise)).toMatch(/\(in the sample call\)$/);
  expect(await checkToEnd(exercise)).toMatch(/^Passed/);
  const saved = await page.evaluate(() => Object.entries(localStorage));
  expect(saved.filter(([, text]) => text.includes('oops')).map(([key]) => key)).toEqual([
    expect.stringMatching(/^stepwise:sample:/),
  ]);

  await write(exercise, `${RIGHT}\nconsole.log('mine', right([2]));`);
  expect(await runToEnd(exercise)).toBe('mine 1');
  await exercise.getByText('Not used, because your code calls firstMissingTicket itself.').waitFor();
});

test('breakpoints outlive an edit and a new recording', async () => {
  const page = await open('playground/', { viewport: LAPTOP });
  await write(page, 'let total = 0;\ntotal += 1;\ntotal += 2;\ntotal += 3;');
  await stepThrough(page);
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'b', 'Escape']) await page.keyboard.press(key);
  await write(page, 'let total = 0;\ntotal += 1;\ntotal += 50;\ntotal += 3;');
  await stepThrough(page);
  await press(page, 'Next breakpoint');
  expect(await statusOf(page)).toContain('51');
});

test('a run that never ends shows its start, and Stop keeps it', async () => {
  for (const viewport of [LAPTOP, PHONE]) {
    const page = await open('playground/', { viewport });
    // The wait lets the first steps be sent ahead. The pattern then backtracks without end.
    await write(
      page,
      `let total = 0;\nwhile (total < 3) total++;\nawait new Promise((go) => setTimeout(go, 200));\n/(a*)*b/.test('a'.repeat(80));`,
    );
    await stepThrough(page);
    await press(page, 'Next step');
    await press(page, 'Stop');
    await page.locator('.stepper').getByText('Stopped.').first().waitFor();
    expect(await statusOf(page)).toMatch(/^Step 2 of/m);
  }
});
