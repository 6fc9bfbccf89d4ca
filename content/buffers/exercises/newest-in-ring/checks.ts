import type { FunctionChecks } from 'stepwise-checks';
import { newestInRing } from 'stepwise-dsa';

export default {
  solution: newestInRing,
  arguments: 'untouched',
  cases: {
    'a queue that wraps around': [[17, 24, 11, 18, 21], 2, 5, 3],
    'fewer items than asked for': [[12, 15, 11, 18], 1, 2, 3],
    'an empty ring': [[12, 15], 1, 0, 2],
    'a count of 0': [[12, 15], 0, 2, 0],
  },
  random: (random, size) => [
    random.distinct(size + 1, 0, 40),
    random.integer(0, size),
    random.integer(0, size + 1),
    random.integer(0, size + 2),
  ],
  growth: {
    time: '1',
    input(n, every) {
      const slots = Array.from({ length: n }, (_, index) => index);
      const size = every.oneOf({
        'a full ring': () => n,
        'a half-full ring': () => n >> 1,
      });
      const head = every.oneOf({
        'the newest item in slot 0': () => (n - size + 1) % n,
        'the oldest item in slot 0': () => 0,
        'half of the items wrapped around': () => (n - (size >> 1)) % n,
      });
      return [slots, head, size, 3];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof newestInRing>;
