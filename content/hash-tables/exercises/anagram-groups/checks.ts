import type { FunctionChecks } from 'stepwise-checks';
import { anagramGroups } from 'stepwise-dsa';

export default {
  solution: anagramGroups,
  arguments: 'untouched',
  cases: {
    'two groups and a loner': [['saw', 'nail', 'was', 'oak', 'lain']],
    'the same letters in different amounts': [['tool', 'toll', 'loot']],
    'no words': [[]],
    'letters with the same sum': [['ad', 'bc']],
    'a repeated word': [['ash', 'has', 'ash']],
  },
  random: (random, size) => [
    Array.from({ length: size }, () =>
      random.text(random.integer(1, 3), 'abc'),
    ),
  ],
  growth: {
    time: 'n',
    input: (n, every) => [
      every.oneOf({
        'random words': () =>
          Array.from({ length: n }, () => every.random.text(5)),
        '': () => every.words(n, { short: true }),
      }),
    ],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof anagramGroups>;
