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
    input(n, every) {
      const stackAt = every.oneOf({
        'both stacks in turn': () => (turn: number) => turn % 2,
        'stack 0 alone': () => () => 0,
        'stack 1 alone': () => () => 1,
      });
      const pushes = Array.from({ length: n }, (_, turn): Operation => [
        'push',
        stackAt(turn),
        turn,
      ]);
      const pops = pushes.map(([, stack]): Operation => ['pop', stack]);
      const afterward = every.oneOf({
        'filled and then emptied': () => pops,
        'pushes onto a full array': () => pushes,
        'pops and pushes in turn on a full array': () =>
          pops.slice(0, n >> 1).flatMap((pop, turn) => [pop, pushes[turn]]),
      });
      return [['new', n], ...pushes, ...afterward];
    },
    largest: 512,
  },
} satisfies ClassChecks;
