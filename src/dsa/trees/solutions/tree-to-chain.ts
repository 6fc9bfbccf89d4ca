import type { TreeNode } from '../tree-node.ts';

/**
 * Rotates a tree, in place, until no node has a left child, and returns the
 * new root. The in-order does not change.
 *
 * @time O(n)
 * @space O(1)
 */
export function treeToChain(
  root: TreeNode<number> | null,
): TreeNode<number> | null {
  const sentinel: TreeNode<number> = { value: 0, left: null, right: root };
  let finished = sentinel;
  while (finished.right !== null) {
    const top = finished.right;
    const risen = top.left;
    if (risen === null) {
      finished = top;
    } else {
      top.left = risen.right;
      risen.right = top;
      finished.right = risen;
    }
  }
  return sentinel.right;
}
