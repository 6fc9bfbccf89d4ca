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
    'equally close guesses with the lower one first': [[300, 310, 300], 305],
  },
  random: (random, size) => [
    random.integers(size, 1, 20),
    random.integer(1, 20),
  ],
  growth: {
    time: 'n log n',
    input(n, every) {
      const rising = Array.from({ length: n }, (_, index) => index + 1);
      const half = n >> 1;
      return every.oneOf({
        '': () => [every.numbers(n, { least: 1 }), 1],
        'ordered guesses of which half are equal': () => [
          rising.map((guess) => Math.min(guess, half)),
          1,
        ],
        'ordered guesses on both sides of the weight': () => [rising, half],
        'two guesses that are equally close, repeated': () => [
          rising.map((guess) => (guess % 2 ? 6 : 4)),
          5,
        ],
      });
    },
    largest: 512,
  },
  forbid: { sort: 'Writing the sort is the exercise.' },
} satisfies FunctionChecks<typeof closestFirst>;
