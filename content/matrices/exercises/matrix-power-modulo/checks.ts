import type { FunctionChecks } from 'stepwise-checks';
import { matrixPowerModulo } from 'stepwise-dsa';

const bulbs = [
  [1, 2],
  [1, 0],
];

export default {
  solution: matrixPowerModulo,
  arguments: 'untouched',
  cases: {
    'the third power': [bulbs, 3, 100],
    'an exponent of zero': [bulbs, 0, 100],
    'an exponent of one': [bulbs, 1, 100],
    'cells that would be rounded': [bulbs, 200, 9973],
    'a single cell': [[[3]], 5, 7],
  },
  random: (random, size) => {
    const [side, modulus] = [random.integer(1, 4), random.integer(2, 10_000)];
    return [
      Array.from({ length: side }, () => random.integers(side, 0, modulus - 1)),
      random.integer(0, 3 * size),
      modulus,
    ];
  },
  growth: {
    time: 'log n',
    input: (n, every) => [
      every.oneOf({
        'two kinds of bulb': () => bulbs,
        'one kind of bulb': () => [[11]],
      }),
      every.oneOf({
        'an exponent of n − 1': () => n - 1,
        'an exponent of n': () => n,
        'an exponent of about two thirds of n': () => Math.floor((2 * n) / 3),
      }),
      9973,
    ],
  },
} satisfies FunctionChecks<typeof matrixPowerModulo>;
