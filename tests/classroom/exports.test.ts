import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { newAssignment } from '../../src/classroom/assignment.ts';
import { exportWarnings, importAdvice } from '../../src/classroom/export-warnings.ts';
import { gradebookCsv } from '../../src/classroom/gradebook-csv.ts';
import { overriding } from '../../src/classroom/overrides.ts';
import { changed } from '../../src/classroom/results.ts';
import { bookOf, graded, ITEMS, resultsOf, student } from '../support/classroom.ts';

const assignment = newAssignment('Final Score drill');
const roster = ['Núñez, Ana', 'Bo Li', 'Cy Roy'].map((name, index) =>
  student(name, `0012${index}`, { email: `s${index}@example.edu` }),
);
const ana = graded('Ana', '120', { passed: ['a/one'] });
const book = bookOf(resultsOf(ana, graded('=1+1', '@x', { passed: ['a/two'] })), roster);
const optionsOf = (format, more) => ({ format, unit: 'points', hasZeros: false, ...more });
const table = (format, more, of = book) =>
  Papa.parse(gradebookCsv(of, assignment, optionsOf(format, more)).trim()).data;
const grades = (...given) =>
  table('moodle', ...given)
    .slice(1)
    .map((row) => [row[1], row[4]]);

test('plain CSV has no formula, rows of one length, points and percentages', () => {
  const rows = table('plain');
  expect(rows[1].slice(0, 2)).toEqual(["'=1+1", "'@x"]);
  expect(rows[2].slice(0, 8)).toEqual(['Núñez, Ana', '00120', 's0@example.edu', '1', '0', '1', '3', '33.33']);
  expect(rows.map((row) => row.length)).toEqual([11, 11, 11, 11, 11]);
  expect([rows[3][5], table('plain', { hasZeros: true })[3][5]]).toEqual(['', '0']);
});

test('Canvas gets its header, no id of ours in ID, a title that it will not drop, and no absent student', () => {
  expect(table('canvas').toSpliced(2, 1)).toEqual([
    ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', 'Final-Score drill'],
    ['Points Possible', '', '', '', '', '3'],
    ['Núñez, Ana', '', '00120', 's0@example.edu', '', '1'],
  ]);
  expect(
    table('canvas', { unit: 'percent' })
      .slice(1)
      .map((row) => row[5]),
  ).toEqual(['100', '66.67', '33.33']);
});

test('Moodle gets no unknown student and no blank grade', () => {
  expect(grades()).toEqual([['00120', '1']]);
  expect(grades({ unit: 'percent', hasZeros: true })).toEqual([
    ['00120', '33.33'],
    ['00121', '0'],
    ['00122', '0'],
  ]);
  expect(importAdvice(book, optionsOf('moodle'))).toMatch(
    /maximum grade to 3 .* “ID number” or “Email address”/,
  );
});

test('a student who may own an unsettled hand-in gets no zero', () => {
  expect(grades({ hasZeros: true }, bookOf(resultsOf(graded('Bo Li', '00120')), roster))).toEqual([
    ['00122', '0'],
  ]);
});

const only = resultsOf(ana);
test.each([
  ['moodle', /Not on the roster: =1\+1. They are left out/, book],
  ['canvas', /Not on the roster: =1\+1/, book],
  ['moodle', /no roster.*aborts the import/, bookOf(only)],
  [
    'moodle',
    /Extra credit puts Núñez, Ana above 3/,
    bookOf(changed(only, overriding([], ana, 'a/two', 4)), roster),
  ],
  [
    'moodle',
    /“ID number” is blank for Bo Li. Map them by “Email address”/,
    bookOf(resultsOf(ana, graded('Bo Li', 's1@example.edu')), roster.with(1, { ...roster[1], id: '' })),
  ],
  ['moodle', /No column is complete/, bookOf(resultsOf(ana, graded('Bo Li', 'bo@example.edu')))],
  [
    'canvas',
    /share an id/,
    bookOf(
      resultsOf(ana, graded('Bo Li', '00121')),
      roster.map((each) => ({ ...each, email: 'same@example.edu' })),
    ),
  ],
  [
    'moodle',
    /worth no points/,
    bookOf(only, roster, { items: ITEMS.map((item) => ({ ...item, points: 0 })) }),
  ],
  ['plain', /Credited to nobody.*1 hand-in/, bookOf(resultsOf(graded('Bo Li', '00120')), roster)],
  ['plain', /not checked count as 0 for Núñez/, bookOf(resultsOf({ ...ana, marks: {} }), roster)],
  [
    'plain',
    /Bo Li answered another version/,
    bookOf(resultsOf(graded('Bo Li', '00121', { items: [] })), roster),
  ],
  [
    'plain',
    /a student who gets 0 may have handed in/,
    bookOf(resultsOf(ana, { kind: 'problem', file: 'x' }), roster),
  ],
])('%s warns: %s', (format, warning, of) => {
  expect(exportWarnings(of, optionsOf(format, { hasZeros: true })).join('\n')).toMatch(warning);
});

test.each(['plain', 'canvas', 'moodle'])('a sound %s file gets no warning', (format) => {
  expect(exportWarnings(bookOf(only, roster), optionsOf(format))).toEqual([]);
});
