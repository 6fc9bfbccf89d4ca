import { expect, test } from 'vitest';
import { readExercise } from '../../src/book/exercise.ts';
import { check } from '../../src/engine/grade/check.ts';
import { connectInNode, performInNode } from '../../src/engine/hosts/node.ts';
import { sharedWorker } from '../../src/engine/shared-worker.ts';
import { attemptOf } from '../support/attempts.ts';
import { library, PATIENT } from '../support/book.ts';

const exerciseOf = (id) => readExercise(`content/${id.replace('/exercise-', '/exercises/')}`, library);

function countingWorker() {
  const counted = { started: 0, ...sharedWorker(() => (counted.started++, connectInNode())) };
  return counted;
}

test('checks in one worker give the verdicts and counts of checks in fresh ones', async () => {
  const worker = countingWorker();
  for (const [id, kind] of [
    ['divide-and-conquer/exercise-only-in-first', 'forbidden'],
    ['stacks-and-queues/exercise-two-stack-queue', 'tooSlow'],
    ['linked-lists/exercise-reverse-list', 'offByOne'],
    ['two-pointers/exercise-largest-banner', 'right'],
    ['order-and-rank/exercise-median-of-tallies', 'right'],
  ]) {
    const [exercise, code] = [await exerciseOf(id), `new Set();\n${attemptOf(id, kind)}`];
    expect(await check(exercise, code, worker.perform, PATIENT)).toEqual(
      await check(exercise, code, performInNode, PATIENT),
    );
  }
  worker.close();
  expect(worker.started).toBe(1);
});

test('an exercise that the used worker cannot check gets a fresh one', async () => {
  const worker = countingWorker();
  const verdictOf = async (id, kind) =>
    check(await exerciseOf(id), attemptOf(id, kind), worker.perform, PATIENT);
  await verdictOf('linked-lists/exercise-reverse-list', 'right');
  expect((await verdictOf('divide-and-conquer/exercise-only-in-first', 'forbidden')).message).toContain(
    'rules out',
  );
  worker.close();
  expect(worker.started).toBe(2);
});
