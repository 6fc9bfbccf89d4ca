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
    'adding a member and deleting an absent word': [
      ...adding('sol', 'mar', 'sol'),
      ['delete', 'pan'],
      ['pick', 0.5],
      ['pick', 0.5],
    ],
    'a previous word that is deleted and added again': [
      ...adding('sol', 'mar', 'pan'),
      ['pick', 0],
      ['delete', 'sol'],
      ['add', 'sol'],
      ['pick', 0.9],
    ],
    'a single word that gets company': [
      ['add', 'sol'],
      ['pick', 0],
      ['add', 'mar'],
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
    input(n, every) {
      const { random } = every;
      const words = every.words(n, {
        distinct: true,
        sorted: true,
        short: true,
      });
      const deleting = (order: string[]): Operation[] =>
        order.flatMap((word): Operation[] => [
          ['pick', random.next()],
          ['delete', word],
        ]);
      const picking = (draw: number): Operation[] =>
        words.map(() => ['pick', draw]);
      const later = every.oneOf({
        'picked and deleted at random': () => deleting(random.shuffled(words)),
        'deleted oldest first': () => deleting(words),
        'deleted newest first': () => deleting(words.toReversed()),
        'picked from the front': () => picking(0),
        'picked from the back': () => picking(0.9999),
        'each added again': () => adding(...words),
      });
      return [...adding(...words), ...later];
    },
    largest: 512,
  },
} satisfies ClassChecks;
