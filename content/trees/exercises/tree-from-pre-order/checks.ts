import type { FunctionChecks } from 'stepwise-checks';
import { preOrderValues, searchTreeFrom, treeFromPreOrder } from 'stepwise-dsa';

const upTo = (n: number): number[] =>
  Array.from({ length: n }, (_, index) => index + 1);

export default {
  solution: treeFromPreOrder,
  arguments: 'untouched',
  cases: {
    'a root with two children': [[5, 2, 8]],
    'a bend': [[5, 2, 4]],
    'no values': [[]],
    'a climb of several levels': [[9, 5, 3, 1, 7, 12]],
    'negative values': [[0, -4, -2, 3]],
  },
  random: (random, size) => [
    preOrderValues(searchTreeFrom(random.distinct(size, 0, 40))),
  ],
  growth: {
    time: 'n',
    input: (n, every) => [
      every.oneOf({
        'values that fall, then rise': () => [
          ...upTo(n >> 1).reverse(),
          ...upTo(n).slice(n >> 1),
        ],
        '': () => preOrderValues(every.tree(n)),
      }),
    ],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof treeFromPreOrder>;
