import type { FunctionChecks } from 'stepwise-checks';
import { onlyInFirst } from 'stepwise-dsa';

export default {
  solution: onlyInFirst,
  arguments: 'untouched',
  cases: {
    'one shared minute': [
      [4, 15, 22, 38],
      [9, 15, 41, 50],
    ],
    'repeats in the first': [[3, 3, 8, 8], [3]],
    'an empty second array': [[1, 2], []],
    'an empty first array': [[], [1, 2]],
  },
  random: (random, size) => [
    random.sorted(size, -3, 12),
    random.sorted(random.integer(0, size), -3, 12),
  ],
  growth: {
    time: 'n',
    input(n, every) {
      const evens = every
        .numbers(n >> 1, { sorted: true, least: 1 })
        .map((item) => 2 * item);
      const second = every.oneOf({
        'nothing shared': () => evens.map((item) => item - 1),
        'everything shared': () => [...evens],
      });
      return [evens, second];
    },
    largest: 1024,
  },
  forbid: {
    Set: 'The order of the arrays makes it unnecessary.',
    Map: 'The order of the arrays makes it unnecessary.',
  },
} satisfies FunctionChecks<typeof onlyInFirst>;
