import type { FunctionChecks } from 'stepwise-checks';
import { copiedBand } from 'stepwise-dsa';

export default {
  solution: copiedBand,
  arguments: 'untouched',
  cases: {
    'one copied band': [[4, 2, 5, 1, 4, 3]],
    'a band that occurs many times': [[3, 3, 3, 3]],
    'the shortest log': [[1, 1]],
    'a copy of the highest band': [[3, 1, 2, 3]],
  },
  random: (random, size) => [random.integers(size + 2, 1, size + 1)],
  accepts: ({ result, args: [bands] }) =>
    bands.indexOf(result) !== bands.lastIndexOf(result) ||
    'That number is not in the log more than once.',
  growth: {
    time: 'n log n',
    space: '1',
    input(n, random) {
      const copied = random.integer(n / 2, n - 1);
      const others = random
        .distinct(n - 1, 1, n - 1)
        .filter((band) => band !== copied);
      return [others.toSpliced(n / 2, 0, copied).concat(copied)];
    },
  },
} satisfies FunctionChecks<typeof copiedBand>;
