import type { FunctionChecks } from 'stepwise-checks';
import { fewestBeacons } from 'stepwise-dsa';

export default {
  solution: fewestBeacons,
  arguments: 'untouched',
  cases: {
    'a chain where the widest beacon is not needed': [[0, 1, 2, 0, 1, 0]],
    'one beacon that covers everything': [[0, 0, 0, 5]],
    'no islands': [[]],
    'beacons that cover only themselves': [[0, 0, 0]],
  },
  random: (random, size) => [
    Array.from({ length: size }, () => random.pick([0, 0, 0, 1, 1, 2, 3])),
  ],
  growth: {
    time: 'n',
    // Wide beacons in the first quarter, and many choices to make after them.
    input: (n) => [
      Array.from({ length: n }, (_, at) =>
        at < n / 4 ? Math.floor(n / 4) : 0,
      ),
    ],
  },
} satisfies FunctionChecks<typeof fewestBeacons>;
