import { zipSync } from 'fflate';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { newAssignment } from '../../src/classroom/assignment.ts';
import { gradebookCsv } from '../../src/classroom/gradebook-csv.ts';
import { gradebookOf, hardest } from '../../src/classroom/gradebook.ts';
import { writeHandIn } from '../../src/classroom/hand-in.ts';
import { keyOf } from '../../src/classroom/results.ts';
import { parseRoster } from '../../src/classroom/roster.ts';
import { openFile } from '../../src/classroom/unpack-files.ts';
import { bytes } from '../support/storage.ts';

const items = [
  { id: 'a/one', title: 'One', points: 1 },
  { id: 'a/two', title: 'Two', points: 2 },
];
const assignment = { ...newAssignment('Final Score drill'), items };
const graded = (name, id, at, ...passed) => ({
  kind: 'graded',
  file: `${name}-${at}.json`,
  handIn: { student: { name, id }, at },
  marks: Object.fromEntries(passed.map((each) => [each, { isPassed: true }])),
});
const records = [
  {
    kind: 'roster',
    entries: parseRoster(
      'Name,ID,Email\n"Núñez, Ana",00123,ana@example.edu\nBo Li,456,bo@example.edu\nCy Roy,789,cy@example.edu',
    ),
  },
  graded('Ana', 'ANA@example.edu', 1, 'a/one', 'a/two'),
  graded('Ana', '123', 2, 'a/one'),
  graded('li bo', 'typo', 1),
  graded('=1+1', '@x', 1, 'a/one'),
  { kind: 'override', student: 'typo', item: 'a/two', points: 1.5 },
];
const book = gradebookOf(items, new Map(records.map((record) => [keyOf(record), record])));
const table = (format) => Papa.parse(gradebookCsv(format, book, assignment, items).trim()).data;

test('each student counts once, by their latest hand-in, and doubts are noted', () => {
  expect(book.rows.map(({ name, total, notes }) => [name, total, notes.join()])).toEqual([
    ['=1+1', 1, 'not on the roster'],
    ['Bo Li', 1.5, 'matched by name; gave the id typo'],
    ['Núñez, Ana', 1, 'handed in 2 times; the latest counts'],
  ]);
  expect(book.absent.map(({ name }) => name)).toEqual(['Cy Roy']);
  expect(hardest(items, book).map(({ item, passed }) => [item.id, passed])).toEqual([
    ['a/two', 0],
    ['a/one', 2],
  ]);
});

test('plain CSV has no formula, and rows of one length', () => {
  const rows = table('plain');
  expect(rows[1].slice(0, 2)).toEqual(["'=1+1", "'@x"]);
  expect(rows[3].slice(0, 8)).toEqual([
    'Núñez, Ana',
    '00123',
    'ana@example.edu',
    '1',
    '0',
    '1',
    '3',
    '33.33',
  ]);
  expect(rows.map((row) => row.length)).toEqual([11, 11, 11, 11, 11]);
});

test('Canvas gets its header, no id of ours in ID, and a title that it will not drop', () => {
  const rows = table('canvas');
  expect(rows.slice(0, 2)).toEqual([
    ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', 'Final-Score drill'],
    ['Points Possible', '', '', '', '', '3'],
  ]);
  expect(rows[4]).toEqual(['Núñez, Ana', '', '00123', 'ana@example.edu', '', '1']);
});

test('Moodle gets percentages, blanks for the absent, and no unknown student', () => {
  expect(
    table('moodle')
      .slice(1)
      .map((row) => [row[1], row[4]]),
  ).toEqual([
    ['456', '50'],
    ['00123', '33.33'],
    ['789', ''],
  ]);
});

test('a zip from an LMS is opened whole, whatever is in it', async () => {
  const good = bytes(writeHandIn(assignment, { name: 'Ana', id: '1' }, 1));
  const zip = zipSync({
    'ana/a.json': good,
    '__MACOSX/._a': good,
    'cut.json': good.slice(0, 60),
    'own.zip': zipSync({ 'b.txt': good }),
    'big.json': new Uint8Array(3e6),
  });
  expect(
    (await openFile('all.zip', new Blob([zip]))).map(({ file, problem, handIn }) => [
      file,
      problem ?? handIn.student.name,
    ]),
  ).toEqual([
    ['all.zip/ana/a.json', 'Ana'],
    ['all.zip/cut.json', 'This hand-in is damaged or cut off.'],
    ['all.zip/own.zip/b.txt', 'Ana'],
    ['all.zip/big.json', 'This file is over 2 MB, the limit for a hand-in.'],
  ]);
  expect((await openFile('cut.zip', new Blob([zip.slice(0, 200)])))[0].problem).toMatch(/zip is damaged/);
  const many = zipSync(
    Object.fromEntries(Array.from({ length: 5001 }, (_, index) => [`f${index}`, bytes('x')])),
    { level: 0 },
  );
  expect((await openFile('many.zip', new Blob([many])))[0].problem).toMatch(/5000 files/);
});
