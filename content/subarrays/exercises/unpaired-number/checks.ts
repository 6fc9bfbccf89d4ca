import type { FunctionChecks } from 'stepwise-checks';
import { unpairedNumber } from 'stepwise-dsa';

export default {
  solution: unpairedNumber,
  arguments: 'untouched',
  cases: {
    'one issue lent once': [[7, 2, 9, 7, 2]],
    'an issue lent for a second time': [[5, 3, 5, 3, 5]],
    'issue 0': [[8, 0, 8]],
    'a single entry': [[1_000_000]],
  },
  random: (random, size) => {
    const returned = random.integers(size, 0, 20);
    return [random.shuffled([...returned, ...returned, random.integer(0, 20)])];
  },
  growth: {
    time: 'n',
    space: '1',
    input(n, every) {
      const lent = every.numbers(n >> 1, { least: 0 });
      return [[...lent, ...lent, n]];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof unpairedNumber>;
