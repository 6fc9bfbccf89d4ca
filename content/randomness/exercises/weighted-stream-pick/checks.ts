import type { FunctionChecks } from 'stepwise-checks';
import { weightedStreamPick } from 'stepwise-dsa';

/** It ends in a 3, so that it never ties with a chance such as 1/4. */
const drawFrom = (hundredths: number) => (hundredths * 10 + 3) / 1000;

export default {
  solution: weightedStreamPick,
  arguments: 'untouched',
  cases: {
    'a long clip that gets in': [
      [2, 6],
      [0.9, 0.7],
    ],
    'a long clip that misses': [
      [2, 6, 2],
      [0.9, 0.8, 0.3],
    ],
    'no clips': [[], []],
    'one clip': [[5], [0.99]],
    'a draw equal to the chance': [
      [2, 2],
      [0.9, 0.5],
    ],
  },
  random: (random, size) => [
    random.integers(size, 1, 9),
    random.integers(size, 0, 99).map(drawFrom),
  ],
  growth: {
    time: 'n',
    space: '1',
    input(n, every) {
      const weights = every.numbers(n, { distinct: true, least: 1 });
      const draws = every.oneOf({
        'draws that keep the first clip': () => weights.map(() => 1 - 2 ** -20),
        'draws that take every clip': () => weights.map(() => 0),
      });
      return [weights, draws];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof weightedStreamPick>;
