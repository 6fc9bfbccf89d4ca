import type { FunctionChecks } from 'stepwise-checks';
import {
  inOrderValues,
  isSearchTree,
  searchTreeFrom,
  treeDeleteBelow,
} from 'stepwise-dsa';

export default {
  solution: treeDeleteBelow,
  arguments: 'free',
  cases: {
    'a removed node with a child that stays': [
      searchTreeFrom([42, 21, 35]),
      30,
    ],
    'a root that goes': [searchTreeFrom([42, 21, 70]), 50],
    'a limit that is in the tree': [searchTreeFrom([42, 21, 70, 14]), 21],
    'a limit above everything': [searchTreeFrom([42, 21, 70]), 99],
    'a path that zigzags': [searchTreeFrom([90, 10, 80, 20, 30, 70, 40]), 50],
    'an empty tree': [null, 5],
  },
  random: (random, size) => [
    searchTreeFrom(random.distinct(size, 0, 40)),
    random.integer(0, 41),
  ],
  accepts({ result, expected }) {
    if (!isSearchTree(result)) return 'The result is not a search tree.';
    const [kept, wanted] = [result, expected].map((root) =>
      inOrderValues(root).join(', '),
    );
    return (
      kept === wanted ||
      `The tree holds [${kept}], but should hold [${wanted}].`
    );
  },
  growth: {
    time: 'log n',
    input: (n, every) => [
      every.tree(n, { balanced: true }),
      every.oneOf({
        'a limit just below the middle': () => (n >> 1) - 1,
        'a limit just above the middle': () => (n >> 1) + 1,
        'a limit that removes nothing': () => 1,
        'a limit that removes nearly everything': () => n - 1,
        'a limit that removes everything': () => n + 1,
      }),
    ],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof treeDeleteBelow>;
