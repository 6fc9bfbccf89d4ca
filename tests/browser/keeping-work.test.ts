import { expect, test } from 'vitest';
import { newAssignment } from '../../src/classroom/assignment.ts';
import { fragmentOf } from '../../src/classroom/links.ts';
import { attemptOf } from '../support/attempts.ts';
import {
  downloaded,
  open,
  press,
  reach,
  SECTION,
  sections,
  statusOf,
  violationsOf,
  write,
  titleOf,
} from '../support/browser.ts';

const [GOOD, LAPSED] = ['first-missing-ticket', 'count-between'].map((name) => `searching/exercise-${name}`);
const link = `assignment/${fragmentOf({ assignment: { ...newAssignment('T'), items: [GOOD, LAPSED].map((id) => ({ id, points: 5 })) } })}`;

async function withPasses(path, codes, options) {
  const page = await open(path, options);
  await page.evaluate((all) => {
    for (const [id, code] of Object.entries(all))
      localStorage.setItem(`stepwise:pass:${id}`, JSON.stringify({ version: 1, data: { code, at: 1 } }));
  }, codes);
  await page.reload();
  return page;
}

async function readyToHandIn(options) {
  const page = await withPasses(
    link,
    { [GOOD]: attemptOf(GOOD, 'right'), [LAPSED]: attemptOf(LAPSED, 'offByOne') },
    options,
  );
  await page.getByLabel('Your name').fill('Ana');
  await page.getByLabel('Student id or email').fill('1');
  return page;
}

test('Hand in tells of a pass that no longer passes, and still hands it in', async () => {
  const page = await readyToHandIn();
  await page.getByText('2 of 2 done').waitFor();
  const { work, assignment } = JSON.parse((await downloaded(page, 'Hand in')).buffer);
  expect([Object.keys(work), assignment.items.length]).toEqual([[GOOD, LAPSED], 2]);
  expect(await page.getByRole('alert').innerText()).toContain(`no longer passes for “${titleOf(LAPSED)}”.`);
  await page.getByText('1 of 2 done').waitFor();
});

test('Hand in saves the file when the checks cannot be loaded', async () => {
  const page = await readyToHandIn({
    before: (each) => each.route('**/tasks/*', (route) => route.abort()),
    expectedErrors: /ERR_FAILED/,
  });
  expect(Object.keys(JSON.parse((await downloaded(page, 'Hand in')).buffer).work)).toHaveLength(2);
  expect(await page.getByRole('alert').innerText()).toContain('could not be checked again');
});

test('clearing exports first, leaves nothing of the student, and the export brings it all back', async () => {
  const page = await readyToHandIn();
  const stored = () => page.evaluate(() => Object.keys(localStorage).sort());
  const file = await downloaded(page, 'Clear my work from this computer');
  expect(await stored()).toContain(`stepwise:pass:${GOOD}`);
  expect(await violationsOf(page)).toEqual([]);
  await press(page, 'Clear it now');
  expect([await stored(), await page.getByLabel('Your name').inputValue()]).toEqual([[], '']);
  await page.getByLabel('Import a file').setInputFiles(file);
  await page.getByText('2 of 2 done').waitFor();
  expect(await page.getByLabel('Your name').inputValue()).toBe('Ana');
});

test('persistent storage is asked for once there is work to keep', async () => {
  const spy = (each) =>
    each.addInitScript(
      () => void (navigator.storage.persist = async () => (window.asked = (window.asked ?? 0) + 1)),
    );
  const page = await open(SECTION, { before: spy });
  const exercise = await reach(page, '#exercise-count-between');
  expect(await page.evaluate(() => window.asked)).toBeUndefined();
  await write(exercise, '// one');
  await write(exercise, '// two');
  await expect.poll(() => page.evaluate(() => window.asked)).toBe(1);
});

test('a reader with much unexported work is reminded until they export it', async () => {
  const ids = sections.flatMap(({ exercises }) => exercises.map(({ id }) => id));
  const pageWith = (count) =>
    withPasses(SECTION, Object.fromEntries(ids.slice(0, count).map((id) => [id, ''])));
  const reminderOn = (page) => page.getByText(/Your work on \d+ items .* seven days/);
  expect(await reminderOn(await pageWith(9)).isVisible()).toBe(false);
  const page = await pageWith(10);
  await page.getByRole('link', { name: 'Export your work' }).click();
  await reminderOn(page).waitFor();
  await downloaded(page, 'Export everything');
  await expect.poll(() => statusOf(page)).toContain('Saved');
  expect(await reminderOn(page).isVisible()).toBe(false);
});

test('an instructor is reminded of a course until it is exported', async () => {
  const page = await open('teach/#course');
  await press(page, 'Use the 14-week course');
  const reminder = page.getByText(/This course has changes .* seven days/);
  await reminder.waitFor();
  await downloaded(page, 'Export course');
  await reminder.waitFor({ state: 'hidden' });
});
