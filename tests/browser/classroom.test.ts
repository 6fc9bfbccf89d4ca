import { zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { newAssignment } from '../../src/classroom/assignment.ts';
import { fragmentOf } from '../../src/classroom/links.ts';
import {
  button,
  checkToEnd,
  clipboardOf,
  downloaded,
  open,
  press,
  reach,
  SECTION,
  sidewaysScrollOf,
  statusOf,
  violationsOf,
  write,
  titleOf,
} from '../support/browser.ts';

const EXERCISE = '#exercise-first-missing-ticket';
const TITLE = titleOf('searching/exercise-first-missing-ticket');
const REFERENCE = readFileSync('src/dsa/searching/solutions/first-missing-ticket.ts', 'utf8');

async function pick(page, title) {
  await page.getByLabel('Filter the outline').fill(title);
  await page.getByRole('checkbox', { name: `Exercise: ${title}` }).press('Space');
}

async function assign() {
  const page = await open('teach/', { timezoneId: 'America/New_York' });
  await pick(page, TITLE);
  await page.getByLabel('Title').fill('<i>Week 1</i>');
  await page.getByLabel('Due date').fill('2027-03-14');
  await page.getByText('which is not assigned yet').waitFor();
  return page;
}

async function handIn(link, name, id, code) {
  const page = await open(link, { timezoneId: 'Europe/Berlin' });
  expect(await page.locator('time').innerText()).toMatch(/Mar 15, 2027.*4:59/);
  expect(await page.locator('h1').innerText()).toBe('<i>Week 1</i>');
  await page.getByRole('link', { name: TITLE }).click();
  const exercise = await reach(page, EXERCISE);
  expect(await exercise.getByText('Show the solution').isVisible()).toBe(false);
  await write(exercise, code);
  await page.getByRole('link', { name: /Week 1/ }).click();
  await page.getByLabel('Your name').fill(name);
  await page.getByLabel('Student id or email').fill(id);
  return { page, file: await downloaded(page, 'Hand in') };
}

test('assign, do, hand in and grade, in separate profiles', async () => {
  const teacher = await assign();
  await button(teacher, 'Copy link').press('Enter');
  await expect.poll(() => statusOf(teacher)).toContain('Link copied');
  const link = await clipboardOf(teacher);
  expect(await violationsOf(teacher)).toEqual([]);
  const ana = await handIn(link, 'Ana Núñez', '00123', REFERENCE);
  expect([await violationsOf(ana.page), await sidewaysScrollOf(ana.page)]).toEqual([[], 0]);
  const looper = await handIn(link, '=1+1', '9', 'export function firstMissingTicket() { for (;;); }');
  const changed = (changes) => Buffer.from(JSON.stringify({ ...JSON.parse(looper.file.buffer), ...changes }));
  const zip = zipSync({
    'ana.json': ana.file.buffer,
    'loop.json': changed({ score: 100, isPassed: true }),
    'earlier.json': changed({ at: 5 }),
    'other.json': changed({ assignment: { id: 'other1', title: 'Other' } }),
    'cut.json': ana.file.buffer.subarray(0, 90),
  });

  await press(teacher, 'Grade');
  await teacher.getByLabel(/Paste rows/).fill('Núñez, Ana\t00123\nBo Li\t456');
  await press(teacher, 'Use these rows');
  await teacher
    .getByLabel('Choose files')
    .setInputFiles({ name: 'lms.zip', mimeType: 'application/zip', buffer: Buffer.from(zip) });
  await expect.poll(() => statusOf(teacher)).toContain('Graded 3 hand-ins. 2 could not be used');
  await press(teacher, '=1+1');
  expect(await teacher.getByRole('dialog').innerText()).toMatch(
    /for \(;;\);.*firstMissingTicket\(\[1, 2, 3/s,
  );
  await teacher.getByLabel(`Points for ${TITLE}`).fill('1.5');
  await press(teacher, 'Close');
  await teacher.reload();
  await button(teacher, 'Download gradebook').waitFor();
  const text = await teacher.locator('main').innerText();
  for (const expected of [
    /cut.json: .*damaged/,
    /other.json: .*another assignment/,
    /=1\+1, .*endless loop/,
    /Bo Li · 456/,
    /handed in 2 times/,
    /1 identical to the reference/,
    /1 of 2 passed/,
  ])
    expect(text).toMatch(expected);
  const rows = Papa.parse(String((await downloaded(teacher, 'Download gradebook')).buffer).trim(), {
    header: true,
  }).data;
  expect(rows.map(({ Name, ID, Total }) => [Name, ID, Total])).toEqual([
    ["'=1+1", '9', '1.5'],
    ['Núñez, Ana', '00123', '5'],
    ['Bo Li', '456', ''],
  ]);
  expect([await violationsOf(teacher), await sidewaysScrollOf(teacher)]).toEqual([[], 0]);
});

test('editing an assignment that was sent says what that does, and can be taken back', async () => {
  const page = await assign();
  const notice = page.getByText('If you have already sent');
  await page.getByLabel(`Points for ${TITLE}`).fill('4');
  await press(page, 'Copy link');
  expect(await notice.count()).toBe(0);
  await pick(page, titleOf('searching/exercise-count-between'));
  await page.reload();
  await page.getByText('they can earn at most 4 of 9 points').waitFor();
  await press(page, 'Go back to the version sent');
  await page.getByText('1 items · 4 points').waitFor();
  expect(await notice.count()).toBe(0);
});

test('a cut link is explained, and a vanished item is named', async () => {
  const items = ['searching/binary-search', 'searching/exercise-gone'].map((id) => ({ id, points: 1 }));
  const link = `assignment/${fragmentOf({ assignment: { ...newAssignment('T'), items } })}`;
  expect(await (await open(link.slice(0, -9))).getByRole('alert').innerText()).toContain('cut off');
  const page = await open(link);
  await page.getByText('no longer has searching/exercise-gone').waitFor();
  expect(await page.locator('.rows a').allInnerTexts()).toEqual([titleOf(items[0].id)]);
});

test('a plan becomes a course that can be shared, exported and imported', async () => {
  const teacher = await open('teach/#course');
  await press(teacher, 'Use the 14-week course');
  await press(teacher, 'Copy link');
  await expect.poll(() => statusOf(teacher)).toContain('Link copied');
  const student = await open(await clipboardOf(teacher));
  expect(
    String((await downloaded(student, 'Add the deadlines to a calendar')).buffer).match(/BEGIN:VEVENT/g),
  ).toHaveLength(14);
  const colleague = await open('teach/#course');
  await colleague.getByLabel('Import course').setInputFiles(await downloaded(teacher, 'Export course'));
  await expect.poll(() => colleague.locator('.rows li').count()).toBe(14);
  expect(await violationsOf(colleague)).toEqual([]);
});

test('an embed shows one exercise and no navigation', async () => {
  const page = await open(`${SECTION}?embed=${EXERCISE.slice(1)}`);
  expect(await checkToEnd(await reach(page, EXERCISE))).toMatch(/^Not yet/);
  expect([await page.locator('.card:visible').count(), await page.getByRole('navigation').count()]).toEqual([
    1, 0,
  ]);
});
