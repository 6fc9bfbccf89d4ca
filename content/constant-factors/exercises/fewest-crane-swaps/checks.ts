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
  growth: { time: 'n', input: (n, random) => [random.shuffled(counting(n))] },
} satisfies FunctionChecks<typeof fewestCraneSwaps>;
