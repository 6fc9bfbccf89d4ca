import type { FunctionChecks } from 'stepwise-checks';
import { previewSamples } from 'stepwise-dsa';

export default {
  solution: previewSamples,
  arguments: 'untouched',
  cases: {
    'three parts': [[3, 5, 8, 9, 7, 4, 2, 1, 6], 3],
    'one part': [[3, 5, 8, 9], 1],
    'a part for every sample': [[3, -5, 8], 3],
    'a single sample': [[4], 1],
  },
  random(random, size) {
    const count = random.integer(1, 4);
    return [random.integers(count * (size + 1), -9, 9), count];
  },
  growth: {
    time: '1',
    input: (n, every) =>
      every.oneOf({
        'four parts': () => [
          every.numbers(4 * Math.ceil(n / 4), { least: -99, most: 99 }),
          4,
        ],
        'one part': () => [every.random.integers(n, -99, 99), 1],
      }),
    largest: 1024,
  },
} satisfies FunctionChecks<typeof previewSamples<number>>;
