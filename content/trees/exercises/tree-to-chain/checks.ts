import type { FunctionChecks } from 'stepwise-checks';
import { searchTreeFrom, treeToChain } from 'stepwise-dsa';

export default {
  solution: treeToChain,
  arguments: 'free',
  cases: {
    'a root with two children': [searchTreeFrom([20, 10, 30])],
    'a left child only': [searchTreeFrom([20, 10])],
    'a left child below the root': [searchTreeFrom([50, 30, 70, 65, 60])],
    'a bend': [searchTreeFrom([30, 10, 20])],
    'an empty tree': [null],
  },
  random: (random, size) => [searchTreeFrom(random.distinct(size, 0, 40))],
  growth: {
    time: 'n',
    space: '1',
    input: (n, every) => [every.tree(n)],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof treeToChain>;
