import type { FunctionChecks } from 'stepwise-checks';
import { longestSharedSubstring } from 'stepwise-dsa';

const NOTES = 'ABCDEFG';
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
    'two phrases that tie': ['ABCD', 'CDAB'],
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
    time: 'n log² n',
    input: (n, every) =>
      every.oneOf<[string, string]>({
        'random tunes that share a phrase': () => [
          every.random.text(n >> 1, NOTES) + BORROWED,
          BORROWED + every.random.text(n >> 1, NOTES),
        ],
        'the same tune twice': () => {
          const tune = every.text(n >> 1, { alphabet: NOTES });
          return [tune, tune];
        },
      }),
    largest: 512,
  },
} satisfies FunctionChecks<typeof longestSharedSubstring>;
