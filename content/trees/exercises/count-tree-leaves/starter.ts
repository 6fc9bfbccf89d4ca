import type { TreeNode } from 'stepwise-dsa';

export function countTreeLeaves<T>(root: TreeNode<T> | null): number {
  // A leaf has neither a left child nor a right one.
  return 0;
}
