import type { FunctionChecks } from 'stepwise-checks';
import { loopEntrance } from 'stepwise-dsa';

export default {
  solution: loopEntrance,
  arguments: 'untouched',
  cases: {
    'a loop after a lead-in': [[1, 2, 3, 4, 1]],
    'checkpoints out of order': [[3, 4, 1, 5, 2, 2]],
    'a route that is all loop': [[1, 2, 0]],
    'a checkpoint that leads to itself': [[1, 2, 2]],
    'a single checkpoint': [[0]],
  },
  random: (random, size) => [random.integers(size + 1, 0, size)],
  growth: {
    time: 'n',
    space: '1',
    input: (n) => [
      Array.from({ length: n }, (_, index) =>
        index < n - 1 ? index + 1 : n >> 1,
      ),
    ],
  },
} satisfies FunctionChecks<typeof loopEntrance>;
