import { strFromU8, unzipSync } from 'fflate';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, expect, test } from 'vitest';
import { newAssignment } from '../../src/classroom/assignment.ts';
import { fragmentOf } from '../../src/classroom/links.ts';
import { scormOf } from '../../src/classroom/lms/scorm.ts';
import { attemptOf } from '../support/attempts.ts';
import {
  blockStorage,
  button,
  checkToEnd,
  downloaded,
  open,
  press,
  reach,
  site,
  write,
} from '../support/browser.ts';

const NAMES = ['first-missing-ticket', 'count-between'];
const items = NAMES.map((name) => ({ id: `searching/exercise-${name}`, points: 5 }));
const assignment = { ...newAssignment('Week 1'), id: 'sample0001', items };
const linkTo = (each) => `${site.url}assignment/${fragmentOf({ assignment: each })}`;
const link = linkTo(assignment);
const launcherOf = (each) => strFromU8(unzipSync(scormOf(each, linkTo(each)))['index.html']);

/** An LMS on another site. Its address says which package to open and what it has stored for the student. */
const pages = {
  '/runtime.js': readFileSync('node_modules/scorm-again/dist/scorm12.js', 'utf8'),
  '/current': launcherOf(assignment),
  '/shorter': launcherOf({ ...assignment, items: items.slice(0, 1) }),
  '/nameless': launcherOf(assignment).replace('frame.name =', 'frame.lang ='),
  '/first': readFileSync('tests/formats/scorm-launcher-1.html', 'utf8').replace(
    'https://book.example/assignment/',
    link,
  ),
  '/': `<script src="runtime.js"></script><iframe width="1200" height="700"></iframe><script>
    const query = new URLSearchParams(location.search);
    window.API = new Scorm12API({ logLevel: 5 });
    API.loadFromJSON({ cmi: JSON.parse(query.get('cmi')) });
    document.querySelector('iframe').src = query.get('launcher');
  </script>`,
};
const lms = createServer(({ url }, response) =>
  response
    .setHeader('Content-Type', url.endsWith('js') ? 'text/javascript' : 'text/html')
    .end(pages[url.split('?')[0]]),
);
await once(lms.listen(0, '127.0.0.1'), 'listening');
afterAll(() => void lms.close().closeAllConnections());

const newDevice = (before) => open('teach/guide/', { before });
const scoreOn = (page) => () => page.evaluate(() => window.API.cmi.core.score.raw);

async function launch(page, student, { launcher = 'current', raw = '', suspended = '' } = {}) {
  const cmi = JSON.stringify({ core: { student_id: student, score: { raw } }, suspend_data: suspended });
  await page.goto(`http://localhost:${lms.address().port}/?${new URLSearchParams({ launcher, cmi })}`);
  await page
    .frameLocator('iframe')
    .frameLocator('iframe')
    .getByText(/\d of \d done ·/)
    .waitFor();
  return page.frames().find((each) => each.url().startsWith(site.url));
}

async function solve(frame, name) {
  await frame.locator(`.rows a[href$="${name}"]`).click();
  const exercise = await reach(frame, `#exercise-${name}`);
  await write(exercise, attemptOf(`searching/exercise-${name}`, 'right'));
  expect(await checkToEnd(exercise)).toMatch(/^Passed/);
}

test.for(['allowed', 'blocked'])('work on two devices adds up, with storage %s', async (storage) => {
  const before = storage === 'blocked' ? blockStorage : undefined;
  const laptop = await newDevice(before);
  await solve(await launch(laptop, 'ana'), NAMES[0]);
  await expect.poll(scoreOn(laptop)).toBe('50');
  const suspended = await laptop.evaluate(() => window.API.cmi.suspend_data);

  const phone = await newDevice(before);
  const frame = await launch(phone, 'ana', { raw: '50', suspended });
  await frame.getByText('Done on another device').waitFor();
  await solve(frame, NAMES[1]);
  await expect.poll(scoreOn(phone)).toBe('100');
  await phone.evaluate(() => (document.querySelector('iframe').src = 'about:blank'));
  const ending = () => [
    window.API.isTerminated(),
    window.API.LMSGetLastError(),
    window.API.cmi.core.lesson_status,
  ];
  await expect.poll(() => phone.evaluate(ending)).toEqual([true, '0', 'completed']);
});

test('students on one computer do not get each other’s work', async () => {
  const page = await newDevice();
  await solve(await launch(page, 'ana:1'), NAMES[0]);
  await expect.poll(scoreOn(page)).toBe('50');
  const frame = await launch(page, 'bo');
  await expect.poll(scoreOn(page)).toBe('0');
  expect(await frame.getByText(/That work is mine|Clear my work/).count()).toBe(0);
  await launch(page, 'ana:1');
  await expect.poll(scoreOn(page)).toBe('50');
});

test('a package with an item added does not report the old list’s score', async () => {
  const page = await newDevice();
  await solve(await launch(page, 'ana', { launcher: 'shorter' }), NAMES[0]);
  await expect.poll(scoreOn(page)).toBe('100');
  await launch(page, 'ana');
  await expect.poll(scoreOn(page)).toBe('50');
});

test('a browser that drops the frame’s name reports nothing, and the student is told', async () => {
  const page = await newDevice();
  await launch(page, 'ana', { launcher: 'nameless' });
  await page.frameLocator('iframe').getByText('could not be told who is signed in').waitFor();
  expect(await scoreOn(page)()).toBe('');
});

test('the first package still reports, and a new one offers its work without assuming whose it is', async () => {
  const page = await newDevice();
  await solve(await launch(page, 'ana', { launcher: 'first' }), NAMES[0]);
  await expect.poll(scoreOn(page)).toBe('50');
  const frame = await launch(page, 'ana');
  await expect.poll(scoreOn(page)).toBe('0');
  await press(frame, 'That work is mine: bring it in');
  await expect.poll(scoreOn(page)).toBe('50');
  await launch(page, 'ana', { launcher: 'first' });
  await expect.poll(scoreOn(page)).toBe('50');
});

test('a frame says that its work is separate, and work can be carried into it', async () => {
  const page = await open(link);
  await solve(page, NAMES[0]);
  expect(await page.getByText('saved separately').count()).toBe(0);
  await page.goto(link);
  const file = await downloaded(page, 'Export everything');
  const frame = await launch(page, 'ana');
  await frame.getByRole('link', { name: 'Carry your work over' }).click();
  await frame.waitForURL(/progress/);
  await button(frame, 'Export everything').waitFor();
  await frame.getByLabel('Import a file').setInputFiles(file);
  await expect.poll(scoreOn(page)).toBe('50');
});
