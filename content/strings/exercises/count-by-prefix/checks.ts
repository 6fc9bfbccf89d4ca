import type { ClassChecks, Operation } from 'stepwise-checks';
import { PrefixCounter } from 'stepwise-dsa';

export default {
  solution: PrefixCounter,
  cases: {
    'a word that starts another': [
      ['add', 'pea'],
      ['add', 'pear'],
      ['add', 'pie'],
      ['count', 'pea'],
      ['count', 'p'],
      ['count', 'f'],
    ],
    'a repeat, and the empty prefix': [
      ['add', 'fig'],
      ['add', 'fig'],
      ['count', 'fig'],
      ['count', ''],
    ],
    'a prefix longer than any word': [
      ['add', 'pea'],
      ['count', 'peas'],
    ],
    'characters outside a to z': [
      ['add', 'Pâté'],
      ['count', 'Pâ'],
      ['count', 'p'],
    ],
    'an empty counter': [['count', '']],
  },
  random: (random, size) =>
    Array.from({ length: size + 1 }).flatMap((): Operation[] => [
      ['add', random.text(random.integer(1, 4), 'abc')],
      ['count', random.text(random.integer(0, 3), 'abc')],
    ]),
  growth: {
    time: '1',
    input(n, every) {
      const words = every.words(n, { short: true }).map((word) => `pe${word}`);
      const prefixOf = every.oneOf<(word: string) => string>({
        'counts of a prefix that they all share': () => () => 'pe',
        'counts of whole words': () => (word) => word,
      });
      return words.flatMap((word): Operation[] => [
        ['add', word],
        ['count', prefixOf(word)],
      ]);
    },
    largest: 512,
  },
} satisfies ClassChecks;
