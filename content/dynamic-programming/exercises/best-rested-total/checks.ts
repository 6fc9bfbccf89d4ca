import type { FunctionChecks } from 'stepwise-checks';
import { bestRestedTotal } from 'stepwise-dsa';

export default {
  solution: bestRestedTotal,
  arguments: 'untouched',
  cases: {
    'a tour where the best night is a trap': [[6, 8, 5]],
    'a tour with two rests in a row': [[9, 1, 1, 9]],
    'no nights': [[]],
    'one night': [[4]],
    'nights that pay nothing': [[0, 0, 3, 0]],
  },
  random: (random, size) => [random.integers(size, 0, 20)],
  growth: {
    time: 'n',
    space: '1',
    input: (n, every) => [every.numbers(n, { least: 0 })],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof bestRestedTotal>;
