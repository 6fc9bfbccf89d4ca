import { parse } from 'node-html-parser';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  button,
  checkToEnd,
  downloaded,
  open,
  press,
  reach,
  SECTION,
  statusOf,
  violationsOf,
  write,
  sections,
  site,
  titleOf,
} from '../support/browser.ts';

const EXERCISE = '#exercise-first-missing-ticket';
const attempt = (name) =>
  `${readFileSync('content/searching/exercises/first-missing-ticket/attempts.ts', 'utf8')}\nexport { ${name} as firstMissingTicket };`;

test('a figure plays, takes input, refuses bad input, and does not load the editor', async () => {
  const scripts = [];
  const page = await open(SECTION, {
    before: (each) => each.on('request', (request) => scripts.push(request.url())),
  });
  const figure = await reach(page, '#figure-binary-search');
  await press(figure, 'Play');
  await expect.poll(() => statusOf(figure)).toMatch(/^Step [2-8] of 9/);
  expect(await violationsOf(page)).toEqual([]);
  await figure.getByText('Try your own input').click();
  await figure.getByRole('textbox', { name: 'items' }).fill('5, 3');
  await press(figure, 'Use this input');
  expect(await figure.getByRole('alert').innerText()).toContain('3 comes after 5');
  await figure.getByRole('textbox', { name: 'items' }).fill('3 63');
  await press(figure, 'Use this input');
  await button(figure, 'Next step').press('End');
  expect(await statusOf(figure)).toContain('63 is at index 1');
  expect(scripts.filter((url) => /Editor|runner/.test(url))).toEqual([]);
});

test('an exercise teaches through its verdicts, at any CPU speed, and keeps a pass', async () => {
  const page = await open(SECTION);
  const exercise = await reach(page, EXERCISE);
  expect(await checkToEnd(exercise)).toMatch(/^Not yet/);
  expect(await violationsOf(page)).toEqual([]);
  await press(exercise, 'Step through this case');
  await exercise.getByText(/^Step 1 of/).waitFor();
  await press(exercise, 'Back to the editor');
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 6 });
  await write(exercise, attempt('tooSlow'));
  expect(await checkToEnd(exercise)).toContain('Right answers, but it grows as n; aim for log n');
  await write(exercise, attempt('right'));
  expect(await checkToEnd(exercise)).toMatch(/^Passed/);
  await write(exercise, 'tinkering');
  await page.reload();
  await press(await reach(page, EXERCISE), 'Bring it back');
  expect(await checkToEnd(exercise)).toMatch(/^Passed/);
  const { id, exercises, questions } = sections.find((each) => `${each.id}/` === SECTION);
  expect(await page.locator(`[data-section="${id}"]`).innerText()).toContain(
    `1/${exercises.length + questions.length}`,
  );
});

test('a missed question comes back for review, on another device too', async () => {
  const page = await open(SECTION, { hasTouch: true });
  const question = await reach(page, '#question-strict-condition');
  const tasks = JSON.parse(readFileSync(`${site.folder}/tasks/searching.json`, 'utf8'));
  const { options } = tasks['searching/question-strict-condition'].question;
  const [right, wrong] = [true, false].map((wanted) =>
    options.findIndex(({ correct }) => correct === wanted),
  );
  await question.getByRole('radio').nth(wrong).tap();
  const verdict = await checkToEnd(question);
  expect(verdict).toMatch(/^Not yet/);
  expect(verdict).toContain(parse(options[wrong].whyHtml).text);
  await page.getByRole('link', { name: 'Progress' }).first().click();
  const file = await downloaded(page, 'Export everything');

  const other = await open('progress/', {
    before: (each) => each.clock.setFixedTime(Date.now() + 2 * 86_400_000),
  });
  await other.getByLabel('Import a file').setInputFiles(file);
  expect(await other.getByRole('link', { name: /Continue where you left off/ }).innerText()).toContain(
    titleOf('searching/binary-search'),
  );
  await press(other, 'Start the review');
  await other.getByRole('radio').nth(right).click();
  expect(await checkToEnd(other)).toMatch(/^Passed/);
});

test('with scripts off, prose, listings, figures and output are there', async () => {
  const page = await open(SECTION, { javaScriptEnabled: false });
  expect(await page.locator('#example-find-ticket').innerText()).toMatch(
    /import \{ binarySearch \}.*empty list: -1/s,
  );
  expect(await page.locator('#figure-binary-search svg:visible text').allTextContents()).toContain('63');
});
