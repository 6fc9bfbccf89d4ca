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
    input(n, every) {
      const each = (radiusAt: (at: number) => number) => (): number[] =>
        Array.from({ length: n }, (_, at) => radiusAt(at));
      return [
        every.oneOf({
          'wide beacons, then many that cover only themselves': each((at) =>
            at < n / 4 ? n >> 2 : 0,
          ),
          'beacons that cover only themselves, then wide ones': each((at) =>
            n - at <= n / 4 ? n >> 2 : 0,
          ),
          'radii that reach far past the ends': each(() => n * n),
          '': () => every.numbers(n, { least: 0 }),
        }),
      ];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof fewestBeacons>;
