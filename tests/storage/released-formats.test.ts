import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { courses, readCourse } from '../../src/classroom/course.ts';
import { opened, student } from '../../src/classroom/following.ts';
import { readHandIn } from '../../src/classroom/hand-in.ts';
import { readLink } from '../../src/classroom/links.ts';
import { resultsIn } from '../../src/classroom/results-store.ts';
import { recordsOf } from '../../src/classroom/results.ts';
import { rosters } from '../../src/classroom/roster/entry.ts';
import { sent } from '../../src/classroom/versions.ts';
import { rounds } from '../../src/storage/practice-round.ts';
import { listPrograms } from '../../src/storage/programs.ts';
import { exportProgress, importProgress } from '../../src/storage/transfer.ts';
import { readShared } from '../../src/links/share.ts';
import { backups, downloaded } from '../../src/storage/keeping.ts';
import { answers, edits, passes, switches, visits } from '../../src/storage/work.ts';
import { library } from '../support/book.ts';
import { bookOf } from '../support/classroom.ts';
import { newDevice, useFreshStorage } from '../support/storage.ts';
import { captionsOf, tourOf } from '../support/stepping.ts';

useFreshStorage();

const sample = (name) => readFileSync(`tests/formats/${name}`);
const json = (name) => JSON.parse(sample(name));
const contentOf = ({ format, version, ...content }) => content;

test.each(['storage-1.json', 'storage-1-more-kinds.json'])('%s opens whole', (name) => {
  Object.assign(localStorage, json(name));
  const stores = {
    edit: edits,
    pass: passes,
    answer: answers,
    visit: visits,
    switch: switches,
    course: courses,
    assignment: opened,
    student,
    round: rounds,
    roster: rosters,
    sent,
    backup: backups,
    downloaded,
  };
  for (const [key, raw] of Object.entries(json(name))) {
    const [, kind, id] = key.split(':');
    expect(stores[kind].get(id), key).toEqual(JSON.parse(raw).data);
  }
});

const ITEM = 'searching/exercise-count-between';
const rowIn = (values) =>
  bookOf(resultsIn(values), [], { items: [{ id: ITEM, title: 'Count', points: 5 }] }).rows[0];

test('results open whole', () => {
  const [first, second] = [json('results-1.json'), json('results-2.json')];
  const kept = first.map(({ data }) => data).filter(({ kind }) => kind !== 'override');
  expect([...resultsIn(first).values()]).toEqual(expect.arrayContaining(kept));
  expect([...resultsIn(second).values()]).toEqual(second.map(({ data }) => data));
  expect([rowIn(first).total, rowIn(second).total]).toEqual([2.5, 2.5]);
});

test('an override from version 1 keeps its score, and says when its answer is not known', () => {
  const values = json('results-1.json');
  const later = structuredClone(values[0]);
  Object.assign(later.data.handIn, { at: 1.8e12, work: { [ITEM]: '// another' } });
  expect(rowIn([...values, later])).toMatchObject({
    total: 2.5,
    notes: expect.arrayContaining(['the override for “Count” may be for an earlier answer']),
  });
  values[2].data.points = null;
  expect(recordsOf(resultsIn(values), 'override')).toEqual([]);
});

test('an override from version 1 neither moves to a classmate nor comes back once undone', () => {
  const values = json('results-1.json');
  const laterFrom = (name, id) => {
    const copy = structuredClone(values[0]);
    Object.assign(copy.data.handIn, { at: 1.8e12, student: { name, id } });
    return copy;
  };
  const overridesWith = (...more) =>
    recordsOf(resultsIn([...values, ...more]), 'override').map(({ of }) => of);
  expect(overridesWith(laterFrom('Bo Lindt', '00123'))).toEqual([expect.stringContaining('Ana Núñez')]);
  const undone = { version: 1, data: { ...values[2].data, student: 'ana@example.edu', points: null } };
  expect(overridesWith(laterFrom('Ana Núñez', 'ana@example.edu'), undone)).toEqual([]);
});

test.each([1, 2])('files of version %i open whole', (version) => {
  importProgress(sample(`progress-${version}.json`));
  const added = { assignments: {}, student: { name: '', id: '' } };
  expect(contentOf(JSON.parse(exportProgress()))).toEqual({
    ...added,
    ...contentOf(json(`progress-${version}.json`)),
  });
  expect(readHandIn(sample(`hand-in-${version}.json`))).toEqual(contentOf(json(`hand-in-${version}.json`)));
});

test('a course file opens whole', () => {
  expect(readCourse(sample('course-1.json'))).toEqual(contentOf(json('course-1.json')));
});

test('links open whole', () => {
  const [links, course] = [json('links-1.json'), contentOf(json('course-1.json'))];
  expect([readLink(links.course), readLink(links.assignment)]).toEqual([
    { course },
    { assignment: course.assignments[0] },
  ]);
  expect(readShared(links.code)).toEqual({ files: { 'main.ts': 'console.log("é");' } });
  expect(readShared(json('links-2.json').code)).toEqual({
    files: {
      'main.ts': "import { twice } from './twice.ts';\nconsole.log(twice('é'));",
      'twice.ts': 'export const twice = (text: string) => text + text;',
    },
    moment: { entry: 'main.ts', step: 3 },
  });
});

test('a link to a step still leads to that step', async () => {
  const { files, moment } = readShared(json('links-2.json').code);
  const tour = await tourOf(files);
  expect(captionsOf(tour)[tour.indexOf(moment.step)]).toBe(
    "`twice('é')` returns `'éé'`, which is `'é' + 'é'`.",
  );
});

test('programs open whole, from storage and from a progress file of version 3', () => {
  Object.assign(localStorage, json('storage-1-programs.json'));
  expect(JSON.parse(exportProgress())).toEqual(json('progress-3.json'));
  newDevice();
  importProgress(sample('progress-3.json'));
  expect(JSON.parse(exportProgress())).toEqual(json('progress-3.json'));
  expect(listPrograms().map(({ name }) => name)).toEqual(['My program', 'Twice é']);
});

test('every released export is still there', () => {
  const names = library.declarations.filter(({ kind }) => kind !== 'private').map(({ name }) => name);
  expect(
    String(sample('exports.txt'))
      .trim()
      .split('\n')
      .filter((name) => !names.includes(name)),
  ).toEqual([]);
});
