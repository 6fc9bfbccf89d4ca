import { expect, test } from 'vitest';
import { answered } from '../../src/storage/review.ts';
import { exportProgress, importProgress } from '../../src/storage/transfer.ts';
import { normalized } from '../../src/tasks/question.ts';
import { editedWith, isOutdated } from '../../src/storage/edit.ts';
import { answers, edits, passes, visits } from '../../src/storage/work.ts';
import { bytes, newDevice, useFreshStorage } from '../support/storage.ts';

useFreshStorage();

const DAY = 86_400_000;
const book = { 'exercise.ts': 'starter' };

function work(code, at) {
  edits.set('a/exercise-b', editedWith(undefined, { 'exercise.ts': `draft ${code}` }, book, at));
  passes.set('a/exercise-b', { code: `pass ${code}`, at });
}

test.each(['{broken', '{"version":2,"data":{"code":"new","at":1}}'])(
  '%s is kept, and new work is saved beside it',
  (raw) => {
    localStorage.setItem('stepwise:pass:a/b', raw);
    passes.set('a/b', { code: 'x', at: 1 });
    expect(passes.all()).toEqual({ 'a/b': { code: 'x', at: 1 } });
    passes.delete('a/b');
    expect(localStorage.getItem('stepwise:pass:a/b')).toBe(raw);
  },
);

test('an edit knows when the book has changed under it', () => {
  const edit = editedWith(undefined, { 'exercise.ts': 'mine' }, book, 1);
  expect([isOutdated(edit, book), isOutdated(edit, { 'exercise.ts': 'revised' })]).toEqual([false, true]);
});

test('importing merges without loss, and importing again changes nothing', () => {
  work('é old', 1);
  visits.set('a/read', { at: 1, isRead: true });
  answers.set('a/question-q', answered(undefined, 'yes', true, 1));
  const file = bytes(exportProgress());
  newDevice();
  work('new', 2);
  visits.set('a/read', { at: 2, isRead: false });
  answers.set('a/question-q', answered(undefined, 'no', false, 2));
  importProgress(file);
  const { files, others } = edits.get('a/exercise-b');
  expect([files, ...others].map((each) => each['exercise.ts'])).toEqual([
    'draft new',
    'draft é old',
    'pass é old',
  ]);
  expect([
    passes.get('a/exercise-b').code,
    visits.get('a/read').isRead,
    answers.get('a/question-q').rightAnswer,
  ]).toEqual(['pass new', true, 'yes']);
  const merged = exportProgress();
  importProgress(file);
  expect(exportProgress()).toBe(merged);
});

test.each([
  ['a byte-order mark and CRLF', (text) => bytes(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', (text) => bytes(`\ufeff${text}`, 'utf16le')],
  ['a Windows code page', (text) => bytes(text, 'latin1')],
])('a file re-saved with %s opens', (_, resave) => {
  work('é 漢', 1);
  const text = exportProgress();
  newDevice();
  importProgress(resave(text));
  expect(exportProgress()).toBe(text);
});

test.each([
  [() => '', /empty/],
  [() => 'Name,ID', /not a Stepwise progress file/],
  [(text) => text.slice(0, -20), /damaged or cut off/],
  [(text) => text.replace('"version": 3', '"version": 4'), /newer Stepwise/],
  [(text) => text.replace('"code": "pass x"', '"code": 5'), /damaged at passes/],
  [(text) => text.replace('stepwise-progress', 'stepwise-course'), /It is a course file/],
  [(text) => text + ' '.repeat(1e7), /over 10 MB/],
])('a bad file is refused and changes nothing (%#)', (damage, message) => {
  work('x', 1);
  const file = bytes(damage(exportProgress()));
  const storage = newDevice();
  expect(() => importProgress(file)).toThrow(message);
  expect(Object.keys(storage)).toEqual([]);
});

test('a missed question returns after 1, 3, 7 and 21 days, and answering early does not count', () => {
  let answer = answered(undefined, 'no', false, 0);
  expect(answered(answer, 'yes', true, 5).review).toEqual(answer.review);
  const waits = [];
  for (; answer.review; answer = answered(answer, 'yes', true, answer.review.due))
    waits.push((answer.review.due - answer.at) / DAY);
  expect(waits).toEqual([1, 3, 7, 21]);
});

test('spacing and quotes do not count against a prediction, but digits and order do', () => {
  expect(normalized('["a",1]\n2')).toBe(normalized("[ 'a', 1 ] 2"));
  expect(normalized('1 2')).not.toBe(normalized('12'));
});
