import type { FunctionChecks } from 'stepwise-checks';
import { narrowestArrayType } from 'stepwise-dsa';

export default {
  solution: narrowestArrayType,
  arguments: 'untouched',
  cases: {
    'small counts': [[3, 0, 255]],
    'a negative beside 200': [[-1, 200]],
    'both ends of a signed byte': [[-128, 127]],
    'one past a byte': [[256]],
    'a fraction': [[1, 2.5]],
    'the largest unsigned value': [[2 ** 32 - 1]],
    'a negative beside a large value': [[-1, 2 ** 31]],
    'an empty list': [[]],
    'values that fit both types of byte': [[0, 127]],
    'values that fit both types of 16 bits': [[300]],
    'one below a signed byte': [[-129]],
    'one above a signed byte': [[-1, 128]],
    'one past the largest unsigned value': [[2 ** 32]],
  },
  random: (random, size) => [
    Array.from(
      { length: size % 4 },
      () =>
        random.pick([1, 1, -1]) * 2 ** random.pick([2, 7, 8, 15, 16, 31, 32]) +
        random.integer(-1, 0),
    ),
  ],
} satisfies FunctionChecks<typeof narrowestArrayType>;
