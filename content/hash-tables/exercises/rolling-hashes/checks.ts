import type { FunctionChecks } from 'stepwise-checks';
import { rollingHashes } from 'stepwise-dsa';

export default {
  solution: rollingHashes,
  arguments: 'untouched',
  cases: {
    'a run that repeats': ['banana', 2],
    'two runs': ['lemon', 4],
    'a text shorter than the width': ['fig', 4],
    'runs of one character': ['plum', 1],
    'runs wide enough to wrap around': ['apricots and watermelons', 15],
    'a text exactly as long as the width': ['pear', 4],
  },
  random: (random, size) => [
    random.text(size * 2),
    random.integer(1, size + 1),
  ],
  growth: {
    time: 'n',
    input: (n, every) => [
      every.text(n),
      every.oneOf({
        'runs half as wide as the text': () => Math.ceil(n / 2),
        'narrow runs': () => 2,
      }),
    ],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof rollingHashes>;
