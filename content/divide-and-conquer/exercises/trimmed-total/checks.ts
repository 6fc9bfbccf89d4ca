import type { FunctionChecks } from 'stepwise-checks';
import { trimmedTotal } from 'stepwise-dsa';

export default {
  solution: trimmedTotal,
  arguments: 'untouched',
  cases: {
    'one from each end': [[28, 41, 19, 95, 33], 1],
    'equal items': [[5, 5, 5], 1],
    'nothing to drop': [[4, -2, 7], 0],
    'nothing left': [[1, 2, 3], 2],
    'an empty array': [[], 0],
    'exactly half dropped from each end': [[4, 1, 3, 2], 2],
  },
  random: (random, size) => [
    random.integers(size, -4, 9),
    random.integer(0, Math.ceil(size / 2)),
  ],
  growth: {
    time: 'n log n',
    input(n, every) {
      const rising = Array.from({ length: n }, (_, index) => index + 1);
      return every.oneOf({
        '': () => [every.numbers(n, { least: 1 }), n >> 2],
        'sorted numbers with one dropped from each end': () => [rising, 1],
        'sorted numbers with nearly all dropped': () => [rising, (n - 1) >> 1],
      });
    },
    largest: 512,
  },
  forbid: { sort: 'Only two ranks matter, so select them.' },
} satisfies FunctionChecks<typeof trimmedTotal>;
