import type { FunctionChecks } from 'stepwise-checks';
import { medianOfTallies } from 'stepwise-dsa';

export default {
  solution: medianOfTallies,
  arguments: 'untouched',
  cases: {
    'many light fish': [
      [10, 20, 30],
      [6, 1, 2],
    ],
    'a middle that falls between two weights': [
      [10, 20, 35],
      [2, 0, 2],
    ],
    'one fish': [[7], [1]],
    'no weights': [[], []],
    'counts that are all 0': [
      [4, 9],
      [0, 0],
    ],
  },
  random: (random, size) => [
    random.distinct(size, 0, 60).sort((a, b) => a - b),
    random.integers(size, 0, 3),
  ],
  growth: {
    time: 'n',
    space: '1',
    input(n, every) {
      const values = Array.from({ length: n }, (_, at) => at);
      const counts = every.oneOf({
        'large counts': () => every.numbers(n, { least: n, most: 2 * n }),
        'fish of only the lowest and highest weights': () =>
          values.map((at) => (at === 0 || at === n - 1 ? n : 0)),
      });
      return [values, counts];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof medianOfTallies>;
