import type { FunctionChecks } from 'stepwise-checks';
import { smallestLoadGap } from 'stepwise-dsa';

export default {
  solution: smallestLoadGap,
  arguments: 'untouched',
  cases: {
    'weights that cannot balance': [[2, 4, 9]],
    'two heavy items that belong together': [[6, 6, 4, 4, 4]],
    'no items': [[]],
    'one item': [[7]],
    'a light item that can be used only once': [[1, 9]],
  },
  random: (random, size) => [random.integers(Math.min(size, 10), 1, 25)],
  growth: {
    time: 'n²',
    input: (n) => [[...new Array<number>(n - 1).fill(4), 2]],
    largest: 256,
  },
} satisfies FunctionChecks<typeof smallestLoadGap>;
