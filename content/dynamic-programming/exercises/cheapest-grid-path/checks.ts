import type { FunctionChecks } from 'stepwise-checks';
import { cheapestGridPath } from 'stepwise-dsa';

export default {
  solution: cheapestGridPath,
  arguments: 'untouched',
  cases: {
    'a cheap first step that leads to trouble': [
      [
        [2, 1, 9],
        [4, 8, 9],
        [1, 1, 2],
      ],
    ],
    'a charging pad': [
      [
        [1, 2],
        [-4, 3],
      ],
    ],
    'one square': [[[5]]],
    'one row': [[[1, 2, 3]]],
    'one column': [[[1], [2], [3]]],
  },
  random(random, size) {
    const longest = 1 + Math.floor(size / 3);
    const columns = random.integer(1, longest);
    const length = random.integer(1, longest);
    return [Array.from({ length }, () => random.integers(columns, -3, 9))];
  },
  growth: {
    time: 'n²',
    input: (n, every) => [
      every.oneOf({
        '': () => every.grid(n, n),
        'a floor with charging pads': () =>
          Array.from({ length: n }, () => every.random.integers(n, -9, 9)),
      }),
    ],
    largest: 128,
  },
} satisfies FunctionChecks<typeof cheapestGridPath>;
