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
    input(n, every) {
      const copied = n - 1 - (n >> 2);
      const others = (): number[] =>
        every.random
          .distinct(n - 1, 1, n - 1)
          .filter((band) => band !== copied);
      return [
        every.oneOf({
          'one copy, in the middle and at the end': () => [
            ...others().toSpliced(n >> 1, 0, copied),
            copied,
          ],
          'one copy, in the last two places': () => [
            ...others(),
            copied,
            copied,
          ],
          '': () => every.numbers(n, { least: 1, most: n - 1 }),
        }),
      ];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof copiedBand>;
