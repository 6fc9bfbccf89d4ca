import type { TreeNode } from 'stepwise-dsa';

export function treeValuesBetween(
  root: TreeNode<number> | null,
  least: number,
  most: number,
): number[] {
  // Enter only the subtrees that could hold a value in the range.
  return [];
}
