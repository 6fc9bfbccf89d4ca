import type { FunctionChecks } from 'stepwise-checks';
import { groupDigits } from 'stepwise-dsa';

export default {
  solution: groupDigits,
  arguments: 'untouched',
  cases: {
    'three groups': [4182736],
    'a group that starts with zeros': [12005],
    zero: [0],
    'the largest number with no comma': [999],
    'the smallest number with a comma': [1000],
    'a million': [1000000],
  },
  random: (random, size) => [random.integer(0, 5 ** size)],
  forbid: { toLocaleString: 'It places the commas for you.' },
} satisfies FunctionChecks<typeof groupDigits>;
