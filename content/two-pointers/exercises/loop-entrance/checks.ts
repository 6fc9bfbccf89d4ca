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
    input(n, every) {
      const entrance = every.oneOf({
        'a loop that begins halfway': () => n >> 1,
        'a route that is all loop': () => 0,
        'a long lead-in to a loop of one': () => n - 1,
      });
      const later = Array.from({ length: n - 1 }, (_, index) => index + 1);
      const route = every.oneOf({
        'checkpoints in order': () => [0, ...later],
        'checkpoints in reverse': () => [0, ...later.toReversed()],
        'shuffled checkpoints': () => [0, ...every.random.shuffled(later)],
      });
      const next = new Array<number>(n).fill(route[entrance]);
      for (const step of later) next[route[step - 1]] = route[step];
      return [next];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof loopEntrance>;
