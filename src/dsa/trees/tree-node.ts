/** One value of a binary tree, and the links to its two subtrees. */
export interface TreeNode<T> {
  value: T;
  left: TreeNode<T> | null;
  right: TreeNode<T> | null;
}

/** A value that `<` can put in order. One tree holds one kind. */
export type TreeKey = number | string;

/**
 * A new node. Without `left` and `right`, it is a leaf.
 *
 * @time O(1)
 * @space O(1)
 */
export function treeNode<T>(
  value: T,
  left: TreeNode<T> | null = null,
  right: TreeNode<T> | null = null,
): TreeNode<T> {
  return { value, left, right };
}
