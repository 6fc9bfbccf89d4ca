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
    input(n, every) {
      const words = every.words(n, { distinct: true, short: true });
      return every.oneOf<[string[]]>({
        'all with the same start': () => [words.map((word) => `pea${word}`)],
        'each spelled backward': () => [
          words.map((word) => [...word].reverse().join('')),
        ],
      });
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof shortestAbbreviations>;
