import type { FunctionChecks } from 'stepwise-checks';
import { countTreeLeaves, searchTreeFrom } from 'stepwise-dsa';

export default {
  solution: countTreeLeaves,
  arguments: 'untouched',
  cases: {
    'a root with two children': [searchTreeFrom([42, 21, 63])],
    'a root with one child': [searchTreeFrom([42, 21])],
    'a single node': [searchTreeFrom([42])],
    'an empty tree': [null],
    'leaves on different levels': [searchTreeFrom([42, 21, 63, 14, 35])],
  },
  random: (random, size) => [searchTreeFrom(random.distinct(size, 0, 40))],
} satisfies FunctionChecks<typeof countTreeLeaves>;
