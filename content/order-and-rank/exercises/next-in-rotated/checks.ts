import type { FunctionChecks } from 'stepwise-checks';
import { nextInRotated } from 'stepwise-dsa';

export default {
  solution: nextInRotated,
  arguments: 'untouched',
  cases: {
    'an answer that wraps around the end': [[71, 78, 12, 19, 60], 65],
    'a target after every entry': [[71, 78, 12, 19, 60], 80],
    'a target before every entry': [[71, 78, 12], 3],
    'a target that is in the log': [[71, 12, 19], 19],
    'an empty log': [[], 5],
  },
  random(random, size) {
    const items = random.distinct(size, 0, 30).sort((a, b) => a - b);
    const turn = random.integer(0, size);
    return [
      [...items.slice(turn), ...items.slice(0, turn)],
      random.integer(-2, 32),
    ];
  },
  growth: {
    time: 'log n',
    input(n, every) {
      const turn = every.oneOf({
        'a log rotated by a third': () => Math.floor(n / 3),
        'a log that is not rotated': () => 0,
        'a log with its smallest item last': () => 1,
        'a log with its largest item first': () => n - 1,
      });
      const target = every.oneOf({
        'a target between two items': () => n | 1,
        'a target that is the largest item': () => 2 * (n - 1),
        'a target before every item': () => -1,
        'a target after every item': () => 2 * n,
      });
      return [
        Array.from({ length: n }, (_, at) => 2 * ((at + turn) % n)),
        target,
      ];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof nextInRotated>;
