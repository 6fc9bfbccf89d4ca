import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { newAssignment } from '../../src/classroom/assignment.ts';
import { writeCourse } from '../../src/classroom/course.ts';
import { HAND_IN_FILE } from '../../src/classroom/hand-in.ts';
import { range } from '../../src/engine/random.ts';
import { writeFile } from '../../src/text/text-file.ts';
import { attemptOf } from '../support/attempts.ts';
import { peakMemoryOf, report } from '../support/bench.ts';
import { open, press, sections } from '../support/browser.ts';

const all = sections.flatMap(({ exercises }) => exercises);
const items = range(10).map((tenth) => ({
  id: all[Math.floor(((tenth + 0.5) * all.length) / 10)].id,
  points: 1,
}));
const assignment = { ...newAssignment('Bench'), items };

/** Eight answers in ten are right, one is wrong and one is slow. No two have the same code. */
function handInOf(student) {
  const work = items.map(({ id }, place) => {
    const code =
      attemptOf(id, ['offByOne', 'tooSlow'][(student + place) % 10] ?? 'right') ?? attemptOf(id, 'offByOne');
    return [id, `${code}\nconst student${student} = ${student};`];
  });
  const content = {
    assignment,
    student: { name: `S ${student}`, id: `${student}` },
    at: 1,
    work: Object.fromEntries(work),
    read: [],
  };
  return [`${student}.json`, Buffer.from(writeFile(HAND_IN_FILE, content))];
}

test.each([30, 300])('grading %i students with 10 exercises each', async (count) => {
  const page = await open('teach/#course');
  const file = (name, bytes) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });
  await page
    .getByLabel('Import course')
    .setInputFiles(file('course.json', writeCourse({ title: 'C', assignments: [assignment] })));
  await page.getByText('is added and open').waitFor();
  await press(page, 'Grade');
  const zip = file('class.zip', zipSync(Object.fromEntries(range(count).map(handInOf))));
  await page.waitForTimeout(1000);
  const start = performance.now();
  const megabytes = await peakMemoryOf(page, async () => {
    await page.getByLabel('Choose files').setInputFiles(zip);
    await page.getByText(`Graded ${count} hand-ins.`).waitFor({ timeout: 850_000 });
  });
  const seconds = (performance.now() - start) / 1000;
  expect(await page.locator('.gradebook td b').allInnerTexts()).toEqual(range(count).map(() => '8'));
  report(`Grading ${count}`, { seconds, 'seconds a student': seconds / count, MB: megabytes });
});
