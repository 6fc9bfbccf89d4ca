import type { FunctionChecks } from 'stepwise-checks';
import { closestFirst } from 'stepwise-dsa';

export default {
  solution: closestFirst,
  arguments: 'untouched',
  cases: {
    'guesses on both sides': [[250, 320, 301, 400, 290], 305],
    'two equally close guesses': [[310, 300], 305],
    'equal guesses': [[2, 2, 2], 5],
    'no guesses': [[], 305],
  },
  random: (random, size) => [
    random.integers(size, 1, 20),
    random.integer(1, 20),
  ],
  growth: {
    time: 'n log n',
    input: (n, random) => {
      const first = random.integer(1, 9);
      const guessAt = (index: number): number => first + Math.min(index, n / 2);
      return [Array.from({ length: n }, (_, index) => guessAt(index)), 1];
    },
  },
  forbid: { sort: 'Writing the sort is the exercise.' },
} satisfies FunctionChecks<typeof closestFirst>;
