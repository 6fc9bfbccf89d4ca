import { checkBrackets, evaluatePostfix, parenthesesBalance, RateLimiter, runJobs } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { readText } from '../../src/book/files.ts';
import { measure } from '../support/engine.ts';
import { sum } from '../support/properties.ts';
import { altered, ordinal, pageOf, promptOf, word } from '../support/prose.ts';

test('stacks', async () => {
  const { says, figure, example } = pageOf('stacks-and-queues/stacks');
  says(`After \`{(\` it has ${word(figure('brackets').watch('open.size')[2])}`);
  const crossed = '([)]';
  const { kind, position } = checkBrackets(crossed);
  const top = figure('brackets', { text: crossed }).watch('opener').findLast(Boolean);
  says(`When the \`${crossed[position]}\` arrives, the top of the stack is \`${top}\``);
  says(`**${kind}**, like the \`${crossed[position]}\` of \`${crossed}\``);
  const backward = checkBrackets(')(');
  says(`**${backward.kind}**, like the ${ordinal(backward.position + 1)} character of \`)(\``);

  const [formula, cursor] = (await example('point-at-the-fault')).slice(-2);
  const upToFault = formula.slice(0, cursor.indexOf('^') + 1);
  says(`The bracket on top is **${cursor.split('^ ')[1]}**`);
  says(`It goes to the ${ordinal(upToFault.split('(').length - 1)} \`${upToFault.at(-1)}\``);

  expect(parenthesesBalance(')(')).toBe(false);
  expect(altered('parenthesesBalance', 'depth < 0', 'false')(')(')).toBe(true);

  for (const [usual, value] of [
    ['(8 - 3) * 2', (8 - 3) * 2],
    ['8 - 3 * 2', 8 - 3 * 2],
  ]) {
    const [postfix] = promptOf('stacks-and-queues', 'evaluate-postfix')
      .split(`\`${usual}\` becomes \``)[1]
      .split('`');
    expect(evaluatePostfix(postfix.split(' ').map((token) => Number(token) || token))).toBe(value);
  }
});

test('queues', async () => {
  const { says, figure } = pageOf('stacks-and-queues/queues');
  const { input, watch } = figure('take-turns');
  const [jobs] = watch('jobs');
  const inTurns = runJobs(jobs, input.turn);
  const inOrder = runJobs(jobs, Infinity);
  says(`done after ${inTurns.get('note')} seconds, where it would have taken ${inOrder.get('note')}`);
  says(`finishing at ${inTurns.get('clip')} instead of ${inOrder.get('clip')}`);
  for (const times of [inTurns, inOrder]) says(`takes ${Math.max(...times.values())} seconds either way`);
  expect(runJobs(jobs, 1).get('note')).toBeLessThan(inTurns.get('note'));

  const stackLike =
    '{ items: [], enqueue(job) { this.items.push(job); }, dequeue() { return this.items.pop(); }, get size() { return this.items.length; } }';
  const withStack = [...altered('runJobs', 'new Queue<Job>()', stackLike)(jobs, input.turn).keys()];
  says(`send the ${withStack[0]} first and the ${withStack.at(-1)} last`);
  says(`'${withStack.join(', ')}', correct: true`);
  says(`'${[...inTurns.keys()].join(', ')}', why: 'That is what the queue gives`);

  const shifting = figure('shifting-queue');
  const [, , ...sizesAfterDequeue] = shifting.watch('queue.size');
  const moves = sum(sizesAfterDequeue);
  expect(shifting.frames.at(-1).caption).toContain(`took ${moves} moves`);

  const drain = readText('content/stacks-and-queues/examples/drain.ts');
  const slow = await measure(drain, 'own');
  const fast = await measure(drain.replace('export function shifting', 'function shifting'), 'own');
  expect(slow.points[0].steps / fast.points[0].steps).toBeCloseTo(1, 0);
  for (const { n, steps } of fast.points.slice(1)) says(`about ${Math.round(steps / n)} steps a job`);

  const limiter = new RateLimiter(1, 10);
  let time = 3;
  limiter.allow(time);
  while (!limiter.allow(time)) time++;
  expect(promptOf('stacks-and-queues', 'rate-limiter')).toContain(
    `at time ${time - 1} and no longer counts at time ${time}.`,
  );
});
