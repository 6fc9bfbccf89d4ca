import type { TreeNode } from '../tree-node.ts';

/**
 * Removes the largest value of a search tree, if it has any, in place, and
 * returns the root.
 *
 * @time O(log n) balanced
 * @time O(n) worst: the tree is a chain
 * @space O(1)
 */
export function treeDeleteLargest(
  root: TreeNode<number> | null,
): TreeNode<number> | null {
  if (root === null) return null;
  if (root.right === null) return root.left;
  let parent = root;
  let largest = root.right;
  while (largest.right !== null) {
    parent = largest;
    largest = largest.right;
  }
  parent.right = largest.left;
  return root;
}
