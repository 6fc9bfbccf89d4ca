import type { FunctionChecks } from 'stepwise-checks';
import { countBubblePasses } from 'stepwise-dsa';

const counting = (n: number): number[] =>
  Array.from({ length: n }, (_, index) => index);

export default {
  solution: countBubblePasses,
  arguments: 'untouched',
  cases: {
    'the six seedlings': [[2, 0, 4, 1, 5, 3]],
    'the tallest pot at the front': [[3, 0, 1, 2]],
    'the shortest pot at the end': [[1, 2, 3, 0]],
    'a sorted row': [[0, 1, 2]],
    'an empty array': [[]],
  },
  random: (random, size) => [random.shuffled(counting(size))],
  growth: {
    time: 'n',
    input: (n, every) => [
      every.oneOf({
        '': () => every.numbers(n, { distinct: true, least: 0 }),
        'the shortest pot at the end': () =>
          counting(n).map((rank) => (rank + 1) % n),
        'the tallest pot at the front': () =>
          counting(n).map((rank) => (rank + n - 1) % n),
      }),
    ],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof countBubblePasses>;
