import type { ClassChecks, Operation } from 'stepwise-checks';
import { RecentKeys } from 'stepwise-dsa';

const using = (limit: number, keys: number[]): Operation[] => [
  ['new', limit],
  ...keys.map((key): Operation => ['use', key]),
];

export default {
  solution: RecentKeys,
  cases: {
    'one key too many': using(2, [14, 52, 37]),
    'a key that is used again': using(2, [14, 52, 14, 37]),
    'a limit of one': using(1, [14, 14, 52, 14]),
    'a key from the middle': using(3, [1, 2, 3, 2, 4, 5, 6]),
    'the key 0': using(1, [0, 0, 5]),
  },
  random: (random, size) =>
    using(random.integer(1, 4), random.integers(2 * size, 0, 6)),
  growth: {
    time: '1',
    input(n, every) {
      const keys = Array.from({ length: n }, (_, key) => key);
      return every.oneOf({
        'random keys, about half of them remembered': () =>
          using(n, every.random.integers(4 * n, 0, 2 * n)),
        'remembered keys, newest first': () =>
          using(n, [...keys, ...keys.toReversed()]),
        'room for half of the keys': () =>
          using(n >> 1, every.numbers(n, { least: 0 })),
      });
    },
    largest: 512,
  },
} satisfies ClassChecks;
