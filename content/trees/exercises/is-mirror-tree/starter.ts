import type { TreeNode } from 'stepwise-dsa';

export function isMirrorTree<T>(root: TreeNode<T> | null): boolean {
  // This looks no deeper than the root's children.
  return root?.left?.value === root?.right?.value;
}
