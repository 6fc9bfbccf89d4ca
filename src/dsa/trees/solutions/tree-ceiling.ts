import type { TreeNode } from '../tree-node.ts';

/**
 * The smallest value of a search tree that is at least `least`, or null.
 *
 * @time O(log n) balanced
 * @time O(n) worst: the tree is a chain
 * @space O(1)
 */
export function treeCeiling(
  root: TreeNode<number> | null,
  least: number,
): number | null {
  let best: number | null = null;
  let node = root;
  while (node !== null) {
    if (node.value >= least) {
      best = node.value;
      node = node.left;
    } else {
      node = node.right;
    }
  }
  return best;
}
