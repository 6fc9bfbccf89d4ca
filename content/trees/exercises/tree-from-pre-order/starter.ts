import type { TreeNode } from 'stepwise-dsa';

export function treeFromPreOrder(
  values: readonly number[],
): TreeNode<number> | null {
  if (values.length === 0) return null;
  // The root is right. Its subtrees are missing.
  return { value: values[0], left: null, right: null };
}
