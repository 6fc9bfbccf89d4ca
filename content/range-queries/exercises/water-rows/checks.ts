import type { ClassChecks, Operation } from 'stepwise-checks';
import { RangeAdder } from 'stepwise-dsa';

export default {
  solution: RangeAdder,
  cases: {
    'two ranges that overlap': [
      ['new', 6],
      ['addToRange', 1, 3, 5],
      ['addToRange', 3, 4, 2],
      ['get', 3],
      ['get', 4],
      ['get', 5],
    ],
    'a range that ends at the last row': [
      ['new', 3],
      ['addToRange', 0, 2, 4],
      ['get', 0],
      ['get', 2],
    ],
    'a single row': [
      ['new', 1],
      ['get', 0],
      ['addToRange', 0, 0, -3],
      ['get', 0],
    ],
  },
  random(random, size) {
    const operations: Operation[] = [['new', size + 1]];
    for (let turn = 0; turn <= size; turn++) {
      const [from, to] = random.sorted(2, 0, size);
      operations.push(
        ['addToRange', from, to, random.integer(-4, 9)],
        ['get', random.integer(0, size)],
      );
    }
    return operations;
  },
  growth: {
    time: 'log n',
    input(n) {
      const operations: Operation[] = [['new', n]];
      for (let row = 0; row < n; row++)
        operations.push(['addToRange', row >> 1, n - 2, 1], ['get', row]);
      return operations;
    },
    largest: 2048,
  },
} satisfies ClassChecks;
