import type { FunctionChecks } from 'stepwise-checks';
import { rankingDisagreements } from 'stepwise-dsa';

const titles = (n: number) =>
  Array.from({ length: n }, (_, at) => `book ${at}`);

export default {
  solution: rankingDisagreements,
  arguments: 'untouched',
  cases: {
    'one book that divides them': [
      ['Moss', 'Tide', 'Ash'],
      ['Tide', 'Ash', 'Moss'],
    ],
    'readers who agree': [
      ['Tide', 'Ash'],
      ['Tide', 'Ash'],
    ],
    'opposite tastes': [
      ['A', 'B', 'C', 'D'],
      ['D', 'C', 'B', 'A'],
    ],
    'no books': [[], []],
  },
  random: (random, size) => [
    random.shuffled(titles(size)),
    random.shuffled(titles(size)),
  ],
  growth: {
    time: 'n log n',
    input(n, every) {
      const first = titles(n);
      const places = every.numbers(n, { distinct: true, least: 0 });
      return [first, places.map((place) => first[place])];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof rankingDisagreements>;
