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
    input: (n, random) => [
      random.shuffled(titles(n)),
      random.shuffled(titles(n)),
    ],
  },
} satisfies FunctionChecks<typeof rankingDisagreements>;
