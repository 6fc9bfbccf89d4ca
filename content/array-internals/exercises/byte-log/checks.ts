import type { ClassChecks, Operation } from 'stepwise-checks';
import { ByteLog } from 'stepwise-dsa';

const twenty = Array.from({ length: 20 }, (_, index) => index + 1);

const repeated = (times: number, ...operations: Operation[]): Operation[] =>
  Array.from({ length: times }, () => operations).flat();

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
    'a log just over a quarter full': [
      ['append', [1, 2, 3, 4, 5]],
      ['take', 2],
      ['capacity'],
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
    input(n, every) {
      const size = every.oneOf({
        'batches of two bytes': () => 2,
        'single bytes': () => 1,
      });
      const append: Operation = ['append', [1, 2].slice(0, size)];
      const take: Operation = ['take', size];
      const toFill = 2 ** Math.floor(Math.log2(n));
      return every.oneOf({
        'appends alone': () => repeated(n, append),
        'appends and then takes': () => [
          ...repeated(n, append),
          ...repeated(n, take),
        ],
        'appends and takes in turn past a full block': () => [
          ...repeated(toFill, append),
          ...repeated(n >> 1, append, take),
        ],
        'takes and appends in turn on a full block': () => [
          ...repeated(toFill, append),
          ...repeated(n >> 1, take, append),
        ],
      });
    },
    largest: 512,
  },
} satisfies ClassChecks;
