import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { courses, readCourse } from '../../src/classroom/course.ts';
import { opened, student } from '../../src/classroom/following.ts';
import { readHandIn } from '../../src/classroom/hand-in.ts';
import { readLink } from '../../src/classroom/links.ts';
import { recordSchema } from '../../src/classroom/results.ts';
import { rounds } from '../../src/progress/practice-round.ts';
import { exportProgress, importProgress } from '../../src/progress/transfer.ts';
import { sharedFiles } from '../../src/site/share.ts';
import { answers, edits, passes, switches, visits } from '../../src/storage/work.ts';
import { library } from '../support/book.ts';
import { useFreshStorage } from '../support/storage.ts';

useFreshStorage();

const sample = (name) => readFileSync(`tests/formats/${name}`);
const json = (name) => JSON.parse(sample(name));
const contentOf = ({ format, version, ...content }) => content;

test('saved work opens whole', () => {
  Object.assign(localStorage, json('storage-1.json'));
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
  };
  for (const [key, raw] of Object.entries(json('storage-1.json'))) {
    const [, kind, id] = key.split(':');
    expect(stores[kind].get(id), key).toEqual(JSON.parse(raw).data);
  }
  for (const { data } of json('results-1.json')) expect(v.parse(recordSchema, data)).toEqual(data);
});

test('files open whole', () => {
  importProgress(sample('progress-1.json'));
  expect(contentOf(JSON.parse(exportProgress()))).toEqual(contentOf(json('progress-1.json')));
  expect(readCourse(sample('course-1.json'))).toEqual(contentOf(json('course-1.json')));
  expect(readHandIn(sample('hand-in-1.json'))).toEqual(contentOf(json('hand-in-1.json')));
});

test('links open whole', () => {
  const [links, course] = [json('links-1.json'), contentOf(json('course-1.json'))];
  expect([readLink(links.course), readLink(links.assignment)]).toEqual([
    { course },
    { assignment: course.assignments[0] },
  ]);
  expect(sharedFiles(links.code)).toEqual({ 'main.ts': 'console.log("é");' });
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
