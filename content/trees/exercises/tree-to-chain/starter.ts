import type { TreeNode } from 'stepwise-dsa';

export function treeToChain(
  root: TreeNode<number> | null,
): TreeNode<number> | null {
  // Rotate the left children away, one at a time.
  return root;
}
