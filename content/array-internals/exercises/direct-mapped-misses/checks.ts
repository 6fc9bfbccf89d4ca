import type { FunctionChecks } from 'stepwise-checks';
import { directMappedMisses } from 'stepwise-dsa';

export default {
  solution: directMappedMisses,
  arguments: 'untouched',
  cases: {
    'two lines with a slot each': [[0, 4, 1, 5, 2, 6], 4, 2],
    'two lines that want the same slot': [[0, 8, 1, 9, 2, 10], 4, 2],
    'a first read in line 0': [[0], 4, 3],
    'the last cell of a line': [[0, 3, 4], 4, 1],
    'no reads': [[], 4, 2],
  },
  random: (random, size) => [
    random.integers(size * 2, 0, 24),
    random.integer(1, 4),
    random.integer(1, 5),
  ],
  growth: {
    time: 'n',
    input(n, every) {
      const lines = every.oneOf({
        '': () => every.numbers(n, { least: 0, most: n - 1 }),
        'lines that all want one slot': () =>
          Array.from({ length: n }, (_, at) => at * n),
        'two lines that want one slot': () =>
          Array.from({ length: n }, (_, at) => (at % 2) * n),
      });
      return [lines.map((line) => line * 4), 4, n];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof directMappedMisses>;
