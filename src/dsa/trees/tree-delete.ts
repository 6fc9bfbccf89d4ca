import type { TreeKey, TreeNode } from './tree-node.ts';

/**
 * Removes `value` from a search tree, in place, and returns the root. A value
 * that is absent changes nothing.
 *
 * @time O(log n) balanced
 * @time O(n) worst: the tree is a chain
 * @space O(1)
 */
export function treeDelete<T extends TreeKey>(
  root: TreeNode<T> | null,
  value: T,
): TreeNode<T> | null {
  let parent: TreeNode<T> | null = null;
  let node = root;
  while (node !== null && node.value !== value) {
    parent = node;
    node = value < node.value ? node.left : node.right;
  }
  if (node === null) return root;

  if (node.left !== null && node.right !== null) {
    parent = node;
    let successor: TreeNode<T> = node.right;
    while (successor.left !== null) {
      parent = successor;
      successor = successor.left;
    }
    node.value = successor.value;
    node = successor;
  }

  // By now, the node to unlink has at most one child.
  const child = node.left ?? node.right;
  if (parent === null) return child;
  if (parent.left === node) {
    parent.left = child;
  } else {
    parent.right = child;
  }
  return root;
}
