import type { FunctionChecks } from 'stepwise-checks';
import { freeLockers } from 'stepwise-dsa';

export default {
  solution: freeLockers,
  arguments: 'untouched',
  cases: {
    'the morning list': [[4, 7, 1, 8, 2, 8], 10],
    'a full changing room': [[2, 0, 1], 3],
    'no visitors': [[], 3],
    'no lockers': [[], 0],
  },
  random: (random, size) => [
    random.integers(size, 0, size),
    size + random.integer(1, 3),
  ],
  growth: {
    time: 'n',
    input: (n, every) => [every.numbers(n, { least: 0, most: n - 1 }), n],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof freeLockers>;
