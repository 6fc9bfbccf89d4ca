import type { FunctionChecks } from 'stepwise-checks';
import { quickestReuse } from 'stepwise-dsa';

export default {
  solution: quickestReuse,
  arguments: 'untouched',
  cases: {
    'two lockers that are reused': [[4, 7, 1, 4, 8, 2, 8], 10],
    'no repeats': [[4, 7, 1], 10],
    'a repeat of the first entry': [[0, 3, 0], 4],
    'a locker used three times': [[5, 1, 2, 5, 5], 6],
    'an empty log': [[], 5],
  },
  random: (random, size) => [random.integers(size, 0, size), size + 1],
  growth: {
    time: 'n',
    input: (n, every) => [every.numbers(n, { least: 0, most: n - 1 }), n],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof quickestReuse>;
