import type { TreeNode } from '../tree-node.ts';

/**
 * The value of the last node that the searches for `first` and `second` both
 * reach. Both must be in the search tree.
 *
 * @time O(log n) balanced
 * @time O(n) worst: the tree is a chain
 * @space O(1)
 */
export function treeFork(
  root: TreeNode<number> | null,
  first: number,
  second: number,
): number {
  let node = root;
  while (node !== null) {
    if (first < node.value && second < node.value) {
      node = node.left;
    } else if (first > node.value && second > node.value) {
      node = node.right;
    } else {
      return node.value;
    }
  }
  throw new RangeError(`${first} and ${second} are not in the tree.`);
}
