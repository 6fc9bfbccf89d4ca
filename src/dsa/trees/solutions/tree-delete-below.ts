import type { TreeNode } from '../tree-node.ts';

/**
 * Removes every value below `limit` from a search tree, in place, and returns
 * the root.
 *
 * @time O(log n) balanced
 * @time O(n) worst: the tree is a chain
 * @space O(1)
 */
export function treeDeleteBelow(
  root: TreeNode<number> | null,
  limit: number,
): TreeNode<number> | null {
  while (root !== null && root.value < limit) root = root.right;
  for (let kept = root; kept !== null; kept = kept.left) {
    while (kept.left !== null && kept.left.value < limit) {
      kept.left = kept.left.right;
    }
  }
  return root;
}
