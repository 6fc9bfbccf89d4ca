import {
  checkBrackets,
  MinimumStack,
  parenthesesBalance,
  parenthesisCountsMatch,
  Queue,
  RateLimiter,
  runJobs,
  ShiftingQueue,
  Stack,
  TwoStackQueue,
  UndoableValue,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

function repeat(subject, method, n) {
  for (let count = 0; count < n; count++) subject[method](count);
  return subject;
}

/** Makers of a subject that holds n items, and of one that holds none. */
const holding = (Class, add) => (n) => repeat(new Class(), add, n);
const empty = (Class) => () => new Class();
const [stack, queue] = [holding(Stack, 'push'), holding(Queue, 'enqueue')];

const once = (create, method) => ({
  worst(n) {
    const subject = create(n);
    return () => subject[method]();
  },
});
const often = (create, method) => ({
  amortized: {
    amortized: true,
    prepare(n) {
      const subject = create(n);
      return () => repeat(subject, method, n).size;
    },
  },
});
const iterating = (create) => ({
  worst(n) {
    const subject = create(n);
    return () => {
      let sum = 0;
      for (const item of subject) sum += item;
      return sum;
    };
  },
});
const nested = (n) => '('.repeat(n) + ')'.repeat(n);

export default {
  'Stack.push': often(empty(Stack), 'push'),
  'Stack.pop': once(stack, 'pop'),
  'Stack.peek': once(stack, 'peek'),
  'Stack.iterator': iterating(stack),
  'Queue.enqueue': often(empty(Queue), 'enqueue'),
  'Queue.dequeue': {
    ...often(queue, 'dequeue'),
    ...once((n) => repeat(queue(n), 'dequeue', n / 2 - 1), 'dequeue'),
  },
  'Queue.peek': once(queue, 'peek'),
  'Queue.iterator': iterating(queue),
  'ShiftingQueue.enqueue': often(empty(ShiftingQueue), 'enqueue'),
  'ShiftingQueue.dequeue': once(holding(ShiftingQueue, 'enqueue'), 'dequeue'),
  'TwoStackQueue.enqueue': often(empty(TwoStackQueue), 'enqueue'),
  'TwoStackQueue.dequeue': often(holding(TwoStackQueue, 'enqueue'), 'dequeue'),
  'MinimumStack.push': often(empty(MinimumStack), 'push'),
  'MinimumStack.pop': once(holding(MinimumStack, 'push'), 'pop'),
  'MinimumStack.minimum': once(holding(MinimumStack, 'push'), 'minimum'),
  'UndoableValue.set': often(empty(UndoableValue), 'set'),
  'UndoableValue.undo': often(holding(UndoableValue, 'set'), 'undo'),
  'UndoableValue.redo': often((n) => repeat(holding(UndoableValue, 'set')(n), 'undo', n), 'redo'),
  'RateLimiter.allow': often((n) => new RateLimiter(n, n / 2), 'allow'),
  checkBrackets: { worst: (n) => checkBrackets.bind(null, '('.repeat(n)) },
  parenthesisCountsMatch: { worst: (n) => parenthesisCountsMatch.bind(null, nested(n)) },
  parenthesesBalance: { worst: (n) => parenthesesBalance.bind(null, nested(n)) },
  runJobs: {
    worst: (n) =>
      runJobs.bind(
        null,
        Array.from({ length: n }, (_, index) => ({ name: String(index), seconds: 1 })),
        2,
      ),
  },
} satisfies CostInputs;
