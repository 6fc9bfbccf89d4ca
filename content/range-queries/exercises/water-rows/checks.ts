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
    input(n, every) {
      const rows = Array.from({ length: n }, (_, row) => row);
      const rangeAt = every.oneOf<(row: number) => number[]>({
        'wide ranges': () => (row) => [row >> 1, n - 2],
        'single rows': () => (row) => [row, row],
        'random ranges': () => () => every.random.sorted(2, 0, n - 1),
      });
      const water = (row: number): Operation => [
        'addToRange',
        ...rangeAt(row),
        1,
      ];
      const read = (row: number): Operation => ['get', n - 1 - row];
      const operations = every.oneOf({
        'a question after each change': () =>
          rows.flatMap((row) => [water(row), read(row)]),
        'all the questions last': () => [...rows.map(water), ...rows.map(read)],
      });
      return [['new', n], ...operations];
    },
    largest: 512,
  },
} satisfies ClassChecks;
