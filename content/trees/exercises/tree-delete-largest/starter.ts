import type { TreeNode } from 'stepwise-dsa';

export function treeDeleteLargest(
  root: TreeNode<number> | null,
): TreeNode<number> | null {
  // Find the largest value, and keep whatever hangs below it.
  return root;
}
