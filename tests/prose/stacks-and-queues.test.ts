import { checkBrackets, evaluatePostfix, parenthesesBalance, RateLimiter, runJobs } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { sum } from '../support/properties.ts';
import { altered, pageOf } from '../support/prose.ts';

const queues = pageOf('stacks-and-queues/queues');

function uploads() {
  const { input, last } = queues.figure('take-turns');
  return { jobs: last('jobs'), turn: input.turn };
}

test('a backward pair is unopened, and crossed pairs are mismatched', () => {
  expect(checkBrackets(')(')).toEqual({ kind: 'unopened', position: 0 });
  expect(checkBrackets('([)]')).toEqual({ kind: 'mismatched', position: 2 });
});

test('the cursor goes to the first bracket of the last formula, which is unclosed', async () => {
  const lines = await pageOf('stacks-and-queues/stacks').example('point-at-the-fault');
  expect(lines.slice(-2)).toEqual(['(a*(b+c)', '^ unclosed']);
});

test('a counter must catch a depth below zero at once', () => {
  expect(parenthesesBalance(')(')).toBe(false);
  expect(altered('parenthesesBalance', 'depth < 0', 'false')(')(')).toBe(true);
});

test('the postfix formulas have the values of the usual ones', () => {
  expect(evaluatePostfix([8, 3, '-', 2, '*'])).toBe((8 - 3) * 2);
  expect(evaluatePostfix([8, 3, 2, '*', '-'])).toBe(8 - 3 * 2);
});

test('taking turns delays the clip from 5 seconds to 9, and the batch takes 9 either way', () => {
  const { jobs, turn } = uploads();
  const bothWays = [runJobs(jobs, Infinity), runJobs(jobs, turn)];
  expect(bothWays.map((times) => times.get('clip'))).toEqual([5, 9]);
  expect(bothWays.map((times) => Math.max(...times.values()))).toEqual([9, 9]);
});

test('a shorter turn gets the note out sooner', () => {
  const { jobs, turn } = uploads();
  expect(runJobs(jobs, 1).get('note')).toBeLessThan(runJobs(jobs, turn).get('note'));
});

test('a queue finishes the note first, and a stack the photo', () => {
  const { jobs, turn } = uploads();
  const stackLike =
    '{ items: [], enqueue(job) { this.items.push(job); }, dequeue() { return this.items.pop(); }, get size() { return this.items.length; } }';
  const withStack = altered('runJobs', 'new Queue<Job>()', stackLike);
  expect([...runJobs(jobs, turn).keys()]).toEqual(['note', 'photo', 'clip']);
  expect([...withStack(jobs, turn).keys()]).toEqual(['photo', 'note', 'clip']);
});

test('emptying a shifting queue takes n(n − 1)/2 moves', () => {
  const { input, watch } = queues.figure('shifting-queue');
  const n = input.files.length;
  const [, , ...sizesAfterDequeue] = watch('queue.size');
  expect(sum(sizesAfterDequeue)).toBe((n * (n - 1)) / 2);
});

test('the two queues are close for a few jobs, and the moving front takes about 10 steps a job', async () => {
  const { shifting, movingFront } = await queues.plot('drain');
  expect(shifting[0].steps / movingFront[0].steps).toBeCloseTo(1, 0);
  for (const { n, steps } of movingFront.slice(1)) expect(Math.round(steps / n)).toBe(10);
});

test('a request accepted at time 3 counts at 12 and not at 13', () => {
  const limiter = new RateLimiter(1, 10);
  expect([3, 12, 13].map((time) => limiter.allow(time))).toEqual([true, false, true]);
});
