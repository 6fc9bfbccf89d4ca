import type { FunctionChecks } from 'stepwise-checks';
import { turnClockwise } from 'stepwise-dsa';

const numbered = (n: number): number[][] =>
  Array.from({ length: n }, (_, row) =>
    Array.from({ length: n }, (_, column) => row * n + column + 1),
  );

export default {
  solution: turnClockwise,
  arguments: 'in-place',
  cases: {
    'two rows': [numbered(2)],
    'a matrix with a center': [numbered(3)],
    'a single cell': [numbered(1)],
    'an empty matrix': [[]],
  },
  random: (random, size) => [
    Array.from({ length: size }, () => random.integers(size, -9, 9)),
  ],
  growth: {
    time: 'n²',
    space: '1',
    input: (n, every) => [
      every.oneOf({
        'a matrix with an even side': () => numbered(n - (n % 2)),
        'a matrix with an odd side': () => numbered((n - 1) | 1),
      }),
    ],
    largest: 128,
  },
} satisfies FunctionChecks<typeof turnClockwise>;
