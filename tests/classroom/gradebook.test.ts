import { expect, test } from 'vitest';
import { hardest } from '../../src/classroom/gradebook.ts';
import { discarding, overriding } from '../../src/classroom/overrides.ts';
import { changed } from '../../src/classroom/results.ts';
import { fingerprint } from '../../src/text/fingerprint.ts';
import { bookOf, graded, ITEMS, resultsOf, student } from '../support/classroom.ts';

const brief = (book) => book.rows.map(({ name, total, notes }) => [name, total, notes.join('; ')]);

test('each student counts once, by their latest hand-in, and doubts are noted', () => {
  const roster = [
    student('Núñez, Ana', '00123', { email: 'ana@example.edu' }),
    student('Bo Li', '456'),
    student('Cy Roy', '789'),
  ];
  const results = resultsOf(
    graded('Ana', 'ANA@example.edu', { passed: ['a/one', 'a/two'] }),
    graded('Ana', '123', { at: 2, passed: ['a/one'] }),
    graded('li bo', 'typo'),
    graded('=1+1', '@x', { passed: ['a/one'] }),
  );
  const book = bookOf(results, roster);
  expect(brief(book)).toEqual([
    ['=1+1', 1, 'not on the roster'],
    ['Bo Li', 0, 'matched by name; gave the id typo'],
    ['Núñez, Ana', 1, 'handed in 2 times; the latest counts'],
  ]);
  expect(book.absent).toEqual([roster[2]]);
  expect(hardest(ITEMS, book).map(({ item, passed }) => [item.id, passed])).toEqual([
    ['a/two', 0],
    ['a/one', 2],
  ]);
});

const first = graded('Ana', '1', { work: { 'a/two': 'nearly' } });
const overridden = changed(resultsOf(first), overriding([], first, 'a/two', 1.5));
const after = (later) => changed(overridden, { add: [graded('Ana', '1', { at: 2, ...later })] });

test('an override is for one answer', () => {
  expect(brief(bookOf(overridden))).toEqual([['Ana', 1.5, '']]);
  expect(
    bookOf(after({ work: { 'a/two': 'nearly', 'a/one': 'new' }, passed: ['a/one'] })).rows[0].total,
  ).toBe(2.5);
  const note = expect.stringMatching(/a new answer to “Two” has its own score; your override of 1.5/);
  expect(brief(bookOf(after({ passed: ['a/two'] })))).toEqual([['Ana', 2, note]]);
  expect(brief(bookOf(after({ work: { 'a/two': 'worse' } })))).toEqual([['Ana', 0, note]]);
});

test('an override can be changed and undone from a later file, and outlasts discarding the earlier', () => {
  const results = after({ work: { 'a/two': 'nearly' } });
  const [{ overrides, counted }] = bookOf(results).rows;
  const totalAfter = (change) => bookOf(changed(results, change)).rows[0].total;
  expect(totalAfter(overriding(overrides, counted, 'a/two', 0.5))).toBe(0.5);
  expect(totalAfter(overriding(overrides, counted, 'a/two'))).toBe(0);
  expect(totalAfter(discarding([first], [counted], overrides))).toBe(1.5);
});

test('an option is the same answer as text and as a key', () => {
  expect(bookOf(after({ work: { 'a/two': `option:${fingerprint('nearly')}` } })).rows[0].total).toBe(1.5);
});

test('the same work under two names is noted on both', () => {
  const work = { 'a/one': 'x', 'a/two': 'y' };
  const results = resultsOf(
    graded('Ana', '1', { work }),
    graded('Bo', '2', { work, at: 9 }),
    graded('Cy', '3', { work: { ...work, 'a/two': 'z' } }),
    graded('Di', '4'),
    graded('Ed', '5'),
  );
  expect(bookOf(results).rows.map(({ notes }) => notes)).toEqual([
    ['the same work as Bo'],
    ['the same work as Ana'],
    [],
    [],
    [],
  ]);
});

test('each hand-in shows the version that it answered', () => {
  const earlier = ITEMS.slice(0, 1);
  const results = resultsOf(
    graded('Ana', '1', { items: earlier, passed: ['a/one'] }),
    graded('Bo', '2', { items: ITEMS }),
    graded('Cy', '3'),
  );
  expect(bookOf(results).rows.map(({ notes, cells }) => [String(notes), cells[1].state])).toEqual([
    ['answered version 1 of 2 (1 item, 1 point)', 'unasked'],
    ['answered version 2 of 2', 'untried'],
    ['version not recorded', 'untried'],
  ]);
});

test('an answer with no verdict is not shown as wrong or as not tried', () => {
  const file = {
    ...graded('Ana', '1', { passed: ['a/one', 'a/two'] }),
    marks: { 'a/one': { isPassed: false, isUnchecked: true } },
  };
  const [{ cells, notes }] = bookOf(resultsOf(file)).rows;
  expect([cells.map(({ state }) => state), notes]).toEqual([
    ['unchecked', 'unchecked'],
    ['2 answers not checked'],
  ]);
});
