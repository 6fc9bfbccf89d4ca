import type { FunctionChecks } from 'stepwise-checks';
import { addEcho } from 'stepwise-dsa';

export default {
  solution: addEcho,
  arguments: 'in-place',
  cases: {
    'a single clap': [[8, 0, 0, 0, 0], 2],
    'a delay of 1': [[8, -4, 6, 2], 1],
    'a delay longer than the sound': [[8, -4], 5],
    'no samples': [[], 1],
  },
  random: (random, size) => [
    random.integers(size, -9, 9),
    random.integer(1, 4),
  ],
  growth: {
    time: 'n',
    space: '1',
    input: (n, every) => [
      every.numbers(n, { distinct: true }),
      every.oneOf({
        'a delay of a quarter of the sound': () => Math.ceil(n / 4),
        'a delay of 1': () => 1,
      }),
    ],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof addEcho>;
