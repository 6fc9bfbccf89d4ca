import type { ClassChecks, Operation } from 'stepwise-checks';
import { ByteLog } from 'stepwise-dsa';

const twenty = Array.from({ length: 20 }, (_, index) => index + 1);

export default {
  solution: ByteLog,
  cases: {
    'a batch that does not fit': [
      ['append', [1, 2, 3]],
      ['append', [4, 5]],
      ['capacity'],
      ['take', 3],
      ['capacity'],
    ],
    'a block that is exactly full': [['append', [9, 8, 7, 6]], ['capacity']],
    'a batch that needs several doublings': [
      ['append', twenty],
      ['capacity'],
      ['take', 19],
      ['capacity'],
      ['take', 1],
    ],
    'taking too many': [
      ['append', [7]],
      ['take', 2],
      ['take', 0],
      ['take', 1],
    ],
  },
  random: (random, size) =>
    Array.from({ length: size }, (): Operation[] => [
      random.next() < 0.55
        ? ['append', random.integers(random.integer(0, 9), 0, 255)]
        : ['take', random.integer(0, 9)],
      ['capacity'],
    ]).flat(),
  growth: {
    time: '1',
    input: (n) =>
      Array.from({ length: 2 * n }, (_, turn): Operation =>
        turn >= n && turn % 2 === 1 ? ['take', 2] : ['append', [1, 2]],
      ),
  },
} satisfies ClassChecks;
