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
    input: (n) => [
      Array.from({ length: n }, (_, at) => 2 * ((at + Math.floor(n / 3)) % n)),
      n + 1,
    ],
  },
} satisfies FunctionChecks<typeof nextInRotated>;
