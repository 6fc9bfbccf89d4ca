import type { TreeNode } from 'stepwise-dsa';

export function treeCeiling(
  root: TreeNode<number> | null,
  least: number,
): number | null {
  // Follow one path down from the root.
  return null;
}
