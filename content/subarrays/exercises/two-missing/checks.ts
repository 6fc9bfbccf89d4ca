import type { FunctionChecks } from 'stepwise-checks';
import { twoMissingNumbers } from 'stepwise-dsa';

export default {
  solution: twoMissingNumbers,
  arguments: 'untouched',
  cases: {
    'two gaps far apart': [[7, 2, 9, 5, 1, 3, 6]],
    'neighboring gaps': [[1, 5, 2]],
    'both ends missing': [[3, 2, 4]],
    'the last two missing': [[2, 1]],
    'an empty box': [[]],
  },
  random: (random, size) => [random.distinct(size, 1, size + 2)],
  growth: {
    time: 'n',
    space: '1',
    input(n, every) {
      const items = every.numbers(n, { distinct: true, least: 1 });
      return [
        every.oneOf({
          'the last two missing': () => items,
          'the first and a middle one missing': () =>
            items.map((item) => item + (item > n / 2 ? 2 : 1)),
        }),
      ];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof twoMissingNumbers>;
