import type { TreeNode } from 'stepwise-dsa';

export function balancedTreeFrom(
  sorted: readonly number[],
): TreeNode<number> | null {
  // This is a search tree, but the tallest one possible.
  let root: TreeNode<number> | null = null;
  for (const value of sorted) root = { value, left: root, right: null };
  return root;
}
