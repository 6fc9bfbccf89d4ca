import type { ClassChecks, Operation } from 'stepwise-checks';
import { FreshPicker } from 'stepwise-dsa';

const adding = (...words: string[]) =>
  words.map((word): Operation => ['add', word]);

export default {
  solution: FreshPicker,
  cases: {
    'the same draw twice': [
      ...adding('sol', 'mar', 'pan'),
      ['pick', 0.5],
      ['pick', 0.5],
    ],
    'a previous word that moves': [
      ...adding('sol', 'mar', 'pan'),
      ['pick', 0.9],
      ['delete', 'sol'],
      ['pick', 0],
    ],
    'a single word': [
      ['add', 'sol'],
      ['pick', 0.3],
      ['pick', 0.8],
    ],
    'deleting the only word': [
      ['add', 'sol'],
      ['delete', 'sol'],
      ['pick', 0],
    ],
    'a previous word that is deleted': [
      ...adding('sol', 'mar', 'pan'),
      ['pick', 0],
      ['delete', 'sol'],
      ['pick', 0],
    ],
  },
  random: (random, size) =>
    Array.from({ length: 2 * size }, (): Operation => {
      const name = random.pick(['add', 'add', 'delete', 'pick', 'pick']);
      const draw = random.integer(0, 99) / 100;
      return [name, name === 'pick' ? draw : random.pick('abcde')];
    }),
  growth: {
    time: '1',
    input(n, random) {
      const words = Array.from({ length: n }, (_, index) => `word ${index}`);
      return [
        ...adding(...words),
        ...random.shuffled(words).flatMap((word): Operation[] => [
          ['pick', random.next()],
          ['delete', word],
        ]),
      ];
    },
    largest: 1024,
  },
} satisfies ClassChecks;
