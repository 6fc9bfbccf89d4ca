import { zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { newAssignment } from '../../src/classroom/assignment.ts';
import { writeCourse } from '../../src/classroom/course.ts';
import { attemptOf } from '../support/attempts.ts';
import {
  button,
  downloaded,
  open,
  press,
  sidewaysScrollOf,
  statusOf,
  violationsOf,
  titleOf,
} from '../support/browser.ts';

const ITEM = 'searching/exercise-count-between';
const RIGHT = `import {\n  swap,\n} from 'stepwise-dsa';\n${attemptOf(ITEM, 'right')}`;
const WRONG = attemptOf(ITEM, 'offByOne');
const assignments = ['Week 1', 'Week 2'].map((title) => ({
  ...newAssignment(title),
  items: [{ id: ITEM, points: 5 }],
}));
const ROSTER =
  'Name,ID,Email\nAna Núñez,00121,ana@example.edu\nBo Lindt,00122,bo@example.edu\nCy Roy,00123,cy@example.edu';

const file = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});
const handIn = (name, id, code, at = 1) =>
  Buffer.from(
    JSON.stringify({
      format: 'stepwise-hand-in',
      version: 1,
      assignment: assignments[0],
      student: { name, id },
      at,
      work: { [ITEM]: `${code}\nconst s${id} = 0;` },
      read: [],
    }),
  );
const totalsOn = (page) => () =>
  page
    .locator('.gradebook tbody tr')
    .evaluateAll((rows) =>
      rows.map((row) => `${row.querySelector('button').textContent} ${row.querySelector('b').textContent}`),
    );

async function desk(options) {
  const page = await open('teach/#course', options);
  await page
    .getByLabel('Import course')
    .setInputFiles(file('course.json', writeCourse({ title: 'C', assignments })));
  await page.getByText('is added and open').waitFor();
  await press(page, 'Grade');
  return page;
}

const drop = (page, files) => page.getByLabel('Choose files').setInputFiles(file('lms.zip', zipSync(files)));

test('conflicts are settled in one click, overrides stay with their answer, and the export does no harm', async () => {
  const page = await desk();
  await page.getByLabel('Choose a roster').setInputFiles(file('class.csv', ROSTER));
  await drop(page, {
    'a.json': handIn('Ana Nunez', '00122', RIGHT),
    'Bo Lindt_7_assignsubmission_file/b.json': handIn('Bo Lindt', '00122', WRONG),
  });
  await page.getByText('The id belongs to Bo Lindt, and the name to Ana Núñez.').waitFor();
  expect(await totalsOn(page)()).toEqual(['Bo Lindt 0']);
  expect(await page.getByRole('group', { name: 'Before you download' }).innerText()).toContain(
    'Credited to nobody',
  );
  expect([await violationsOf(page), await sidewaysScrollOf(page)]).toEqual([[], 0]);
  await press(page, 'Credit Ana Núñez');
  await press(page, 'Bo Lindt');
  await page.getByLabel(`Points for ${titleOf(ITEM)}`).fill('2.5');
  await press(page, 'Close');
  await page.reload();
  await expect.poll(totalsOn(page)).toEqual(['Ana Núñez 5', 'Bo Lindt 2.5']);

  await drop(page, { 'b2.json': handIn('Bo Lindt', '00122', `${RIGHT}\nconst again = 1;`, 2) });
  await expect.poll(totalsOn(page)).toEqual(['Ana Núñez 5', 'Bo Lindt 5']);
  await page.getByText('your override of 2.5 was for another').waitFor();
  await page.getByText('not downloaded yet').waitFor();
  await page.getByLabel('Format').selectOption('Moodle');
  const grades = async () =>
    String((await downloaded(page, 'Download gradebook')).buffer)
      .trim()
      .split('\r\n')
      .slice(1)
      .map((row) => row.split(',').at(-1));
  expect(await grades()).toEqual(['100', '100']);
  await page.getByLabel('Grades as').selectOption('Points');
  await page.getByLabel('Give zeros').check();
  expect(await grades()).toEqual(['5', '5', '0']);
  expect(await page.getByText('not downloaded yet').count()).toBe(0);
});

test('a roster is shown as read, asks when unsure, and serves the whole course without leaving in its file', async () => {
  const scripts = [];
  const page = await desk({ before: (each) => each.on('request', (request) => scripts.push(request.url())) });
  const students = page.getByRole('group', { name: 'Students as read' });
  await page.getByLabel(/Paste rows/).fill('Ana Núñez,20271,88123\nBo Lindt,20275,88999');
  await press(page, 'Use these rows');
  await page.getByRole('heading', { name: 'Roster (optional)' }).waitFor();
  await page.getByLabel('Column 3').selectOption('Student id');
  expect(await students.innerText()).toMatch(/Ana Núñez\s+88123/);
  await press(page, 'Use this roster');
  await page.getByRole('combobox', { name: 'Assignment' }).selectOption('Week 2');
  await page.getByRole('heading', { name: 'Roster: 2 students' }).waitFor();
  expect(await students.innerText()).toMatch(/Bo Lindt\s+88999/);
  expect(String(scripts)).not.toMatch(/workbook|code-page/);

  await page.getByLabel('Choose a roster').setInputFiles('tests/classroom/roster.xlsx');
  await students.getByText('0045678').waitFor();
  expect(await button(page, 'Use this roster').count()).toBe(0);
  await page
    .getByLabel('Choose a roster')
    .setInputFiles(file('old.csv', Buffer.from('Name,ID\nZo\u00eb Voss,00123', 'latin1')));
  await students.getByText('Zoë Voss').waitFor();
  await page.getByLabel('Code page').selectOption('Cyrillic (Windows-1251)');
  await students.getByText('Zoл Voss').waitFor();
  await press(page, 'Course');
  expect(String((await downloaded(page, 'Export course')).buffer)).not.toMatch(/00123|45678/);
});

test('results and a roster from version 1 open, and the override does not pass to a new answer', async () => {
  const sample = (name) => JSON.parse(readFileSync(`tests/formats/${name}`, 'utf8'));
  const page = await open('teach/guide/');
  await page.evaluate(
    async ([storage, records]) => {
      Object.assign(localStorage, storage);
      const request = indexedDB.open('stepwise-results-sample0001');
      request.onupgradeneeded = () => {
        const store = request.result.createObjectStore('records');
        for (const each of records) {
          const { kind, handIn, file, student, item } = each.data;
          const parts = {
            graded: [handIn?.student, handIn?.at, file],
            problem: [file],
            override: [student, item],
          };
          store.put(each, kind === 'roster' ? kind : JSON.stringify([kind, ...parts[kind]]));
        }
      };
      await new Promise((resolve) => (request.onsuccess = resolve));
    },
    [sample('storage-1.json'), sample('results-1.json')],
  );
  await page.goto(new URL('../#grade', page.url()).href);
  await page.getByText('2.5*').waitFor();
  await page.reload();
  await page.getByText('2.5*').waitFor();
  await page.getByRole('heading', { name: 'Roster: 1 student' }).waitFor();
  await page.getByText('cut.json').waitFor();
  const later = { ...sample('hand-in-1.json'), at: 1.8e12, work: { [ITEM]: RIGHT } };
  await page.getByLabel('Choose files').setInputFiles(file('later.json', JSON.stringify(later)));
  await page.getByText('your override of 2.5 was for another').waitFor();
  expect(await page.locator('.gradebook td').last().innerText()).toBe('✓ 5');
});

test('grading finishes when the sandbox dies under it', async () => {
  // What running out of memory does: the first frame stops answering, with no event.
  const killFirstFrame = (each) =>
    each.addInitScript(() => {
      const observer = new MutationObserver(() => {
        const frame = document.querySelector('iframe[sandbox]');
        if (!frame) return;
        frame.srcdoc = '';
        observer.disconnect();
      });
      observer.observe(document, { childList: true, subtree: true });
    });
  const page = await desk({ before: killFirstFrame });
  await drop(page, {
    'a.json': handIn('Ana', '1', RIGHT),
    'b.json': handIn('Bo', '2', WRONG),
    'c.json': handIn('Cy', '3', RIGHT),
  });
  await expect.poll(() => statusOf(page), { timeout: 120_000 }).toContain('Graded 3 hand-ins.');
  expect(await totalsOn(page)()).toEqual(['Ana 5', 'Bo 0', 'Cy 5']);
});

test('hand-ins that grading never reached are listed, and dropping them again clears the list', async () => {
  const page = await desk({ expectedErrors: /ERR_FAILED/ });
  const files = { 'a.json': handIn('Ana', '1', RIGHT) };
  await page.route('**/tasks/*', (route) => route.abort(), { times: 1 });
  await drop(page, files);
  await page.getByText('Check your connection').waitFor();
  const listed = page.getByText('from Ana: Grading stopped before this file');
  await listed.waitFor();
  await drop(page, files);
  await expect.poll(totalsOn(page)).toEqual(['Ana 5']);
  expect(await listed.count()).toBe(0);
});
