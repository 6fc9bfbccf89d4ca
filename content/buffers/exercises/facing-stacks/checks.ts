import type { ClassChecks, Operation } from 'stepwise-checks';
import { FacingStacks } from 'stepwise-dsa';

export default {
  solution: FacingStacks,
  cases: {
    'both stacks in use': [
      ['new', 4],
      ['push', 0, 5],
      ['push', 1, 8],
      ['push', 1, 9],
      ['slots'],
    ],
    'a slot that changes hands': [
      ['new', 1],
      ['push', 0, 5],
      ['push', 1, 8],
      ['pop', 0],
      ['push', 1, 8],
    ],
    'an empty stack beside a full one': [
      ['new', 2],
      ['push', 1, 0],
      ['push', 1, 0],
      ['pop', 0],
      ['pop', 1],
      ['slots'],
    ],
  },
  random: (random, size) => [
    ['new', random.integer(1, 5)],
    ...Array.from({ length: size * 2 }, (_, item): Operation => {
      const stack = random.integer(0, 1);
      return random.next() < 0.6 ? ['push', stack, item] : ['pop', stack];
    }),
    ['slots'],
  ],
  growth: {
    time: '1',
    input: (n) => [
      ['new', n],
      ...Array.from({ length: n }, (_, item): Operation => [
        'push',
        item % 2,
        item,
      ]),
      ...Array.from({ length: n }, (_, item): Operation => ['pop', item % 2]),
    ],
  },
} satisfies ClassChecks;
