import type { FunctionChecks } from 'stepwise-checks';
import { mergeLogs } from 'stepwise-dsa';

const logsOf = (items: number[], each: number): number[][] =>
  Array.from({ length: Math.ceil(items.length / each) }, (_, log) =>
    items.slice(log * each, (log + 1) * each).sort((a, b) => a - b),
  );

export default {
  solution: mergeLogs,
  arguments: 'untouched',
  cases: {
    'three logs': [[[4, 22], [9, 15, 41], [15]]],
    'no logs': [[]],
    'a single log': [[[-3, 0, 8]]],
  },
  random: (random, size) => [
    random.integers(size, 1, 4).map((length) => random.sorted(length, -5, 30)),
  ],
  growth: {
    time: 'n log n',
    input(n, every) {
      const times = (): number[] => every.random.integers(n, 0, 9999);
      return [
        every.oneOf({
          'logs of two items': () =>
            logsOf(every.numbers(n, { least: 0, most: n }), 2),
          'about √n logs of √n items': () =>
            logsOf(times(), Math.ceil(Math.sqrt(n))),
          'one long log and many short ones': () => [
            every.random.sorted(n >> 1, 0, 9999),
            ...logsOf(times().slice(n >> 1), 1),
          ],
        }),
      ];
    },
    largest: 1024,
  },
  forbid: { sort: 'The logs are in order already, so merge them.' },
} satisfies FunctionChecks<typeof mergeLogs>;
