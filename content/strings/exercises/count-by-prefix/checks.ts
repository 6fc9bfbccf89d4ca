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
    input: (n) =>
      Array.from({ length: n }).flatMap((_, at): Operation[] => [
        ['add', `pe${String(at).padStart(4, '0')}`],
        ['count', 'pe'],
      ]),
  },
} satisfies ClassChecks;
