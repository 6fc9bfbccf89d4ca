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
    input: (n, random) => [101, 100 + n, random.integer(2, 4)],
  },
} satisfies FunctionChecks<typeof countPrizeBibs>;
