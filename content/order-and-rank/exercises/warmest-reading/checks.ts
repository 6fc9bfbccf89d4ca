import type { FunctionChecks } from 'stepwise-checks';
import { warmestReading } from 'stepwise-dsa';

export default {
  solution: warmestReading,
  arguments: 'untouched',
  cases: {
    'a rise and a fall': [[-20, -14, -6, -9, -15, -18, -21]],
    'readings that only rise': [[-20, -17, -11]],
    'readings that only fall': [[-3, -8]],
    'one reading': [[-20]],
  },
  random(random, size) {
    const rising = random.distinct(random.integer(0, size), -30, 0);
    const falling = random.distinct(size - rising.length, -30, 0);
    return [
      [...rising.sort((a, b) => a - b), 1, ...falling.sort((a, b) => b - a)],
    ];
  },
  growth: {
    time: 'log n',
    input(n, every) {
      const top = every.oneOf({
        'a top a third of the way along': () => Math.floor(n / 3),
        'a top in the middle': () => n >> 1,
        'a top three quarters of the way along': () => Math.floor((3 * n) / 4),
        'readings that only rise': () => n - 1,
        'readings that only fall': () => 0,
      });
      return [Array.from({ length: n }, (_, at) => n - Math.abs(at - top))];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof warmestReading>;
