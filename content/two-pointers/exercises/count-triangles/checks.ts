import type { FunctionChecks } from 'stepwise-checks';
import { countTriangleFrames } from 'stepwise-dsa';

export default {
  solution: countTriangleFrames,
  arguments: 'untouched',
  cases: {
    'a pile in no order': [[35, 14, 47, 22, 31]],
    'boards that would lie flat': [[1, 2, 3]],
    'equal boards': [[5, 5, 5, 5]],
    'lengths that sort differently as text': [[100, 9, 10, 2]],
    'too few boards': [[4, 4]],
  },
  random: (random, size) => [random.integers(size, 1, 15)],
  growth: {
    time: 'n²',
    input: (n, every) => [every.numbers(n, { least: 1 })],
    largest: 256,
  },
} satisfies FunctionChecks<typeof countTriangleFrames>;
