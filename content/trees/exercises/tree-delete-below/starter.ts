import type { TreeNode } from 'stepwise-dsa';

export function treeDeleteBelow(
  root: TreeNode<number> | null,
  limit: number,
): TreeNode<number> | null {
  // One comparison can decide the fate of a whole subtree.
  return root;
}
