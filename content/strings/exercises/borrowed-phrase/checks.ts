import type { FunctionChecks } from 'stepwise-checks';
import { longestSharedSubstring } from 'stepwise-dsa';

const BORROWED = 'GABGAGABCDEFEDCBAGFE';

export default {
  solution: longestSharedSubstring,
  arguments: 'untouched',
  cases: {
    'a phrase in the middle of both': ['CGABD', 'EEGABF'],
    'a longer repeat within one tune': ['GABGAB', 'CAC'],
    'a match that would cross the join': ['GA', 'BGAB'],
    'tunes with nothing in common': ['GGG', 'AB'],
    'an empty tune': ['', 'GAG'],
  },
  random: (random, size) => [
    random.text(size, 'GAB'),
    random.text(random.integer(0, size + 2), 'GAB'),
  ],
  accepts({ result, expected, args }) {
    if (typeof result !== 'string') return 'The result must be a string.';
    if (!args.every((tune) => tune.includes(result)))
      return `"${result}" is not in both tunes.`;
    return result.length === expected.length || 'There is a longer one.';
  },
  growth: {
    time: 'n log n',
    // The same longest repeat at every size keeps the rounds of doubling the same.
    input: (n, random) => [
      random.text(n, 'ABCDEFG') + BORROWED,
      BORROWED + random.text(n, 'ABCDEFG'),
    ],
    largest: 2048,
  },
} satisfies FunctionChecks<typeof longestSharedSubstring>;
