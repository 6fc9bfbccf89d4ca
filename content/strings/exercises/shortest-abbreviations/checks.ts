import type { FunctionChecks } from 'stepwise-checks';
import { shortestAbbreviations } from 'stepwise-dsa';

export default {
  solution: shortestAbbreviations,
  arguments: 'untouched',
  cases: {
    'words that part at different letters': [['pita', 'fig', 'pie', 'peach']],
    'a word that starts another': [['peach', 'pea']],
    'a single word': [['fig']],
    'no words': [[]],
  },
  random: (random, size) => [
    [
      ...new Set(
        Array.from({ length: size }, () =>
          random.text(random.integer(1, 5), 'abc'),
        ),
      ),
    ],
  ],
  growth: {
    time: 'n log n',
    input: (n) => [
      Array.from({ length: n }, (_, at) =>
        String((at * 7919) % 10_000).padStart(5, '0'),
      ),
    ],
  },
} satisfies FunctionChecks<typeof shortestAbbreviations>;
