import type { FunctionChecks } from 'stepwise-checks';
import {
  balancedTreeFrom,
  inOrderValues,
  isSearchTree,
  treeHeight,
} from 'stepwise-dsa';

const upTo = (n: number): number[] =>
  Array.from({ length: n }, (_, index) => index + 1);

export default {
  solution: balancedTreeFrom,
  arguments: 'untouched',
  cases: {
    'three values': [[10, 20, 30]],
    'one value': [[10]],
    'no values': [[]],
    'an even number of values': [[10, 20, 30, 40]],
    'seven values': [upTo(7)],
  },
  random: (random, size) => [
    random.distinct(size, -20, 40).sort((a, b) => a - b),
  ],
  accepts({ result, expected, args: [sorted] }) {
    if (!isSearchTree(result)) return 'The result is not a search tree.';
    if (inOrderValues(result).join() !== sorted.join())
      return 'The tree does not hold exactly the given values.';
    const [height, least] = [treeHeight(result), treeHeight(expected)];
    return (
      height === least || `Its height is ${height}, and could be ${least}.`
    );
  },
  growth: {
    time: 'n',
    input: (n, every) => [every.numbers(n, { sorted: true, distinct: true })],
    largest: 1024,
  },
} satisfies FunctionChecks<typeof balancedTreeFrom>;
