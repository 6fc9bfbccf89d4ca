import type { FunctionChecks } from 'stepwise-checks';
import { countPrizeBibs } from 'stepwise-dsa';

export default {
  solution: countPrizeBibs,
  arguments: 'untouched',
  cases: {
    'bibs 8 to 23': [8, 23, 5],
    'a prize at both ends': [10, 20, 10],
    'no prizes': [6, 8, 5],
    'a single winning bib': [7, 7, 7],
    'a prize for everyone': [1, 9, 1],
  },
  random(random, size) {
    const first = random.integer(1, 30);
    return [first, first + 3 * size, random.integer(1, 9)];
  },
  growth: {
    time: '1',
    input: (n, every) =>
      every.oneOf({
        'a prize for every third bib': () => [101, 100 + n, 3],
        'a prize for every bib': () => [101, 100 + n, 1],
        'one prize in the middle': () => [
          n - (n >> 1),
          2 * n - (n >> 1) - 1,
          n,
        ],
        'no prizes': () => [n + 2, 2 * n + 1, n + 1],
      }),
  },
} satisfies FunctionChecks<typeof countPrizeBibs>;
