import type { FunctionChecks } from 'stepwise-checks';
import { fewestCraneSwaps } from 'stepwise-dsa';

const counting = (n: number): number[] =>
  Array.from({ length: n }, (_, index) => index);

export default {
  solution: fewestCraneSwaps,
  arguments: 'untouched',
  cases: {
    'the five crates': [[3, 1, 4, 0, 2]],
    'crates that are all one bay off': [[1, 2, 3, 0]],
    'a reversed row': [[5, 4, 3, 2, 1, 0]],
    'a sorted row': [[0, 1, 2]],
    'an empty row': [[]],
  },
  random: (random, size) => [random.shuffled(counting(size))],
  growth: {
    time: 'n',
    input: (n, every) => [
      every.oneOf({
        '': () => every.numbers(n, { distinct: true, least: 0 }),
        'crates that are all one bay too far left': () =>
          counting(n).map((bay) => (bay + 1) % n),
        'crates that are all one bay too far right': () =>
          counting(n).map((bay) => (bay + n - 1) % n),
      }),
    ],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof fewestCraneSwaps>;
