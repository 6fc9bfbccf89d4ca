import type { FunctionChecks } from 'stepwise-checks';
import { indexAtAddress } from 'stepwise-dsa';

export default {
  solution: indexAtAddress,
  arguments: 'untouched',
  cases: {
    'a byte in the middle of a cell': [200, 8, 7, 213],
    'the first byte after the array': [200, 8, 7, 256],
    'the first byte of the array': [200, 8, 7, 200],
    'the last byte of the array': [200, 8, 7, 255],
    'the byte just before the array': [200, 8, 7, 199],
    'a byte far before the array': [200, 8, 7, 16],
    'an empty array': [200, 8, 0, 200],
  },
  random: (random, size) => [
    random.integer(10, 20),
    random.integer(1, 8),
    size,
    random.integer(0, 25 + 4 * size),
  ],
  growth: {
    time: '1',
    input: (n, every) => [
      200,
      8,
      n,
      every.oneOf({
        'a byte in the middle of the array': () => 203 + 4 * n,
        'the first byte of the array': () => 200,
        'the last byte of the array': () => 199 + 8 * n,
        'a byte before the array': () => 199,
        'a byte after the array': () => 200 + 16 * n,
      }),
    ],
  },
} satisfies FunctionChecks<typeof indexAtAddress>;
