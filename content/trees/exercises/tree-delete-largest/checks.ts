import type { FunctionChecks } from 'stepwise-checks';
import {
  inOrderValues,
  isSearchTree,
  searchTreeFrom,
  treeDeleteLargest,
} from 'stepwise-dsa';

export default {
  solution: treeDeleteLargest,
  arguments: 'free',
  cases: {
    'a largest value in a leaf': [searchTreeFrom([42, 21, 70])],
    'a largest value at the root': [searchTreeFrom([42, 21])],
    'a largest value with a child': [searchTreeFrom([42, 70, 56, 63])],
    'a single node': [searchTreeFrom([42])],
    'an empty tree': [null],
  },
  random: (random, size) => [searchTreeFrom(random.distinct(size, 0, 40))],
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
} satisfies FunctionChecks<typeof treeDeleteLargest>;
