import { expect, test } from 'vitest';
import { readExercise } from '../../src/book/exercise.ts';
import { readQuestion } from '../../src/book/question.ts';
import { shapeOf } from '../../src/classroom/code-shape.ts';
import { marksOf } from '../../src/classroom/grading.ts';
import { bestAnswerTo, recheck } from '../../src/classroom/recheck.ts';
import { performInNode } from '../../src/engine/hosts/node.ts';
import { ProblemError } from '../../src/engine/problem.ts';
import { answered } from '../../src/storage/review.ts';
import { answerFor, judge } from '../../src/tasks/question.ts';
import { fingerprint } from '../../src/text/fingerprint.ts';
import { answers, edits, isSolved, passes } from '../../src/storage/work.ts';
import { library } from '../support/book.ts';
import { useFreshStorage } from '../support/storage.ts';

useFreshStorage();

const task = await readExercise('content/searching/exercises/count-between', library);
const grader = { perform: performInNode, signal: new AbortController().signal, isAlone: false };
const marksFor = (texts, more) =>
  marksOf(
    texts.map((_, id) => ({ id, task })),
    { work: texts, read: [] },
    { ...grader, ...more },
  ).then(Object.values);

test('code is compared by its tree', () => {
  const plain = shapeOf("function f(a) { return [a, 'x', 1n, /a/g] }");
  const dressed =
    'import {\n  swap,\n} from "stepwise-dsa";\n// note\nexport function f(a: number) {\n  return ([a, "x", 1n, /a/g,]);\n};';
  expect(shapeOf(dressed)).toBe(plain);
  for (const other of ["[a, 'y', 1n, /a/g]", "[a, 'x', 2n, /a/g]", "[a, 'x', 1n, /b/g]"])
    expect([plain, undefined]).not.toContain(shapeOf(`function f(a) { return ${other} }`));
});

test('a failure stays with its answer', async () => {
  const marks = await marksFor([
    `x = ${'['.repeat(50_000)}`,
    '}{',
    `export ${task.solutionCode.replace(/^export /m, '')}`,
  ]);
  expect(marks.map(({ isPassed }) => isPassed)).toEqual([false, false, true]);
  expect(marks[2].isReference).toBe(true);
  const broken = await marksFor([task.starter, task.starter], {
    perform: () => Promise.reject(new TypeError('broken')),
  });
  expect(broken).toMatchObject([
    { isUnchecked: true },
    { isUnchecked: true, message: expect.stringContaining('broken') },
  ]);
});

test('running out of time is a verdict only when nothing else was running', async () => {
  const perform = () => Promise.reject(new ProblemError({ kind: 'time', message: 'Slow.' }));
  expect(await marksFor([task.starter], { perform })).toMatchObject([{ isUnchecked: true }]);
  expect(await marksFor([task.starter], { perform, isAlone: true })).toMatchObject([
    { isPassed: false, wasStopped: true },
  ]);
});

test('lines that are put in order get the same second try after a time-out', async () => {
  const question = { kind: 'order', lines: ['a', 'b'], test: '', key: '1' };
  const markWith = async (kind, isAlone) => {
    const runCode = () => Promise.reject(new ProblemError({ kind, message: 'No.' }));
    const items = [{ id: 'q', task: { kind: 'question', question } }];
    return (await marksOf(items, { work: { q: 'a\nb' }, read: [] }, { ...grader, runCode, isAlone })).q;
  };
  const wrong = { isPassed: false, message: 'Not yet. In this order it does not run. No.' };
  expect(await markWith('time', false)).toMatchObject({ isUnchecked: true });
  expect([await markWith('time', true), await markWith('error', false)]).toEqual([wrong, wrong]);
});

test('a reworded option keeps its answers, stored as a key or as its first text', async () => {
  const choiceOf = (...options) =>
    readQuestion({ component: 'Choice', props: { prompt: 'P', options } }, library);
  const [yes, no] = [
    { text: 'Yes', why: '', correct: true },
    { text: 'No', why: '' },
  ];
  const before = await choiceOf(yes, no);
  const after = await choiceOf(
    { ...yes, key: fingerprint('Yes'), text: 'Indeed' },
    { ...no, key: fingerprint('No'), text: 'Yes' },
  );
  for (const option of before.options)
    for (const answer of [answerFor(option), option.text])
      expect((await judge(after, answer)).isRight).toBe(option.correct);
  await expect(choiceOf({ ...yes, key: 'a' }, { ...no, key: 'a' })).rejects.toThrow(/key of its own/);
});

test('Hand in finds passes that have lapsed and drafts that pass, and deletes nothing', async () => {
  const draft = (id, code) =>
    edits.set(id, { files: { 'exercise.ts': code }, originals: {}, at: 1, others: [] });
  for (const [id, code] of Object.entries({ kept: 'right', lapsed: 'wrong', mended: 'wrong', slow: 'slow' }))
    passes.set(id, { code, at: 1 });
  for (const [id, code] of Object.entries({
    kept: 'wrong',
    mended: 'right',
    untested: 'right',
    open: 'wrong',
  }))
    draft(id, code);
  answers.set('question', { answer: 'wrong', rightAnswer: 'wrong', at: 1 });
  const ids = ['kept', 'lapsed', 'mended', 'slow', 'untested', 'open', 'question'];
  const mark = async (work) =>
    Object.fromEntries(
      Object.entries(work).map(([id, text]) => [
        id,
        { isPassed: text === 'right', isUnchecked: text === 'slow' },
      ]),
    );
  expect(await recheck(ids, mark, 2)).toEqual({ lapsed: ['lapsed', 'question'], unchecked: ['slow'] });
  expect(ids.filter(isSolved)).toEqual(['kept', 'mended', 'slow', 'untested']);
  expect(ids.map(bestAnswerTo)).toEqual(['right', 'wrong', 'right', 'slow', 'right', 'wrong', 'wrong']);
  const solvedBy = (isRight) => (
    answers.set('question', answered(answers.get('question'), 'new', isRight, 3)),
    isSolved('question')
  );
  expect([solvedBy(false), solvedBy(true)]).toEqual([false, true]);
});
