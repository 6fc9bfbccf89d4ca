import type { FunctionChecks } from 'stepwise-checks';
import { gridPathTraffic } from 'stepwise-dsa';

export default {
  solution: gridPathTraffic,
  arguments: 'untouched',
  cases: {
    'an open floor': [['...', '...']],
    'a floor with a dead end': [['...', '..#', '...']],
    'one square': [['.']],
    'a blocked start': [['#.', '..']],
    'a blocked end': [['..', '.#']],
  },
  random(random, size) {
    const longest = 1 + Math.floor(size / 3);
    const columns = random.integer(1, longest);
    const length = random.integer(1, longest);
    return [Array.from({ length }, () => random.text(columns, '.......#'))];
  },
  growth: {
    time: 'n',
    input: (n, every) => [
      every.grid(3, n, ['.', '#']).map((row) => row.join('')),
    ],
    largest: 512,
  },
} satisfies FunctionChecks<typeof gridPathTraffic>;
