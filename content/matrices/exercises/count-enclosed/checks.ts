import type { FunctionChecks } from 'stepwise-checks';
import { countEnclosed } from 'stepwise-dsa';

const picture = (...rows: string[]): number[][] =>
  rows.map((row) => [...row].map(Number));

const framed = (n: number): number[][] =>
  Array.from({ length: n }, (_, row) =>
    Array.from({ length: n }, (_, column) =>
      Number(row === 0 || column === 0 || row === n - 1 || column === n - 1),
    ),
  );

export default {
  solution: countEnclosed,
  arguments: 'untouched',
  cases: {
    'a cell closed in on four sides': [picture('010', '101', '010')],
    'a frame with a gap': [picture('1111', '1001', '1101')],
    'a gap on the right': [picture('111', '100', '111')],
    'two closed rooms': [picture('111111', '100101', '111111')],
    'a single row': [picture('010')],
    'an empty picture': [[]],
  },
  random: (random, size) => {
    const columns = random.integer(1, 8);
    return [Array.from({ length: size }, () => random.integers(columns, 0, 1))];
  },
  growth: {
    time: 'n²',
    input: (n, every) => [
      every.oneOf({
        'a frame with one gap': () => {
          const grid = framed(n);
          grid[n - 1][n - 2] = 0;
          return grid;
        },
        'a closed frame': () => framed(n),
        '': () => every.grid(n, n, [0, 1]),
      }),
    ],
    largest: 64,
  },
} satisfies FunctionChecks<typeof countEnclosed>;
