import type { FunctionChecks } from 'stepwise-checks';
import { drawRaffleTickets } from 'stepwise-dsa';

export default {
  solution: drawRaffleTickets,
  arguments: 'untouched',
  cases: {
    'the same index three times': [1000, [7, 7, 7]],
    'a ticket that moves twice': [5, [3, 0, 0]],
    'a draw of the last cell': [3, [2, 1, 0]],
    'no draws': [10, []],
  },
  random(random, length) {
    const size = length + random.integer(0, 4);
    return [
      size,
      Array.from({ length }, (_, made) => random.integer(0, size - 1 - made)),
    ];
  },
  growth: {
    time: 'n',
    space: 'n',
    input(n, every) {
      const size = n * n;
      const fromEnd = (gap: number): number[] =>
        Array.from({ length: n }, (_, made) => size - 1 - made - gap);
      const draws = every.oneOf({
        'draws near the front': () => every.numbers(n, { least: 0, most: n }),
        'draws of the last cell': () => fromEnd(0),
        'draws of the cell before the last': () => fromEnd(1),
      });
      return [size, draws];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof drawRaffleTickets>;
