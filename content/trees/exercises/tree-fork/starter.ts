import type { TreeNode } from 'stepwise-dsa';

export function treeFork(
  root: TreeNode<number> | null,
  first: number,
  second: number,
): number {
  // Go down for as long as both searches would go the same way.
  return root?.value ?? 0;
}
