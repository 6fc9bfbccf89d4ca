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
    input: (n, random) => [random.integers(4 * Math.ceil(n / 4), -99, 99), 4],
  },
} satisfies FunctionChecks<typeof previewSamples<number>>;
