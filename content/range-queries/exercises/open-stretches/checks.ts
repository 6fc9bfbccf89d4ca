import type { ClassChecks, Operation } from 'stepwise-checks';
import { OpenStretches } from 'stepwise-dsa';

export default {
  solution: OpenStretches,
  cases: {
    'a change that joins two runs': [
      ['new', [true, false, true, true]],
      ['longest', 0, 3],
      ['set', 1, true],
      ['longest', 0, 3],
    ],
    'a range that cuts a run short': [
      ['new', [true, true, true, false]],
      ['longest', 1, 3],
      ['longest', 3, 3],
    ],
    'a run across several blocks': [
      ['new', [false, ...new Array(6).fill(true), false]],
      ['longest', 0, 7],
    ],
  },
  random(random, size) {
    const isOpen = (): boolean => random.next() < 0.75;
    const operations: Operation[] = [
      ['new', Array.from({ length: size + 1 }, isOpen)],
    ];
    for (let turn = 0; turn <= size; turn++) {
      operations.push(
        ['longest', ...random.sorted(2, 0, size)],
        ['set', random.integer(0, size), isOpen()],
      );
    }
    return operations;
  },
  growth: {
    time: 'log n',
    input(n, every) {
      const isOpenAt = every.oneOf<(index: number) => boolean>({
        'a free bank': () => () => true,
        'a full bank': () => () => false,
        'a bank of short runs': () => (index) => index % 3 > 0,
      });
      const rangeAt = every.oneOf<(index: number) => number[]>({
        'wide ranges': () => (index) => [index >> 2, n - 1 - (index >> 3)],
        'random ranges': () => () => every.random.sorted(2, 0, n - 1),
      });
      const open = Array.from({ length: n }, (_, index) => isOpenAt(index));
      const operations: Operation[] = [['new', open]];
      // Each change is undone, so that the bank keeps its kind.
      for (let index = 0; index < n; index += 2)
        operations.push(
          ['set', index, !open[index]],
          ['longest', ...rangeAt(index)],
          ['set', index, open[index]],
        );
      return operations;
    },
    largest: 512,
  },
} satisfies ClassChecks;
