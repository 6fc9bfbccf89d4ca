import type { TreeNode } from './tree-node.ts';

/**
 * Visits the left subtree, then the node, then the right subtree. It nests one
 * call per level, so a very tall tree overflows the call stack.
 *
 * @time O(n)
 * @space O(log n) balanced
 * @space O(n) worst: the tree is a chain
 */
export function visitInOrder<T>(
  node: TreeNode<T> | null,
  visit: (value: T) => void,
): void {
  if (node === null) return;
  visitInOrder(node.left, visit);
  visit(node.value);
  visitInOrder(node.right, visit);
}

/**
 * Visits each node before its subtrees. It nests one call per level, so a very
 * tall tree overflows the call stack.
 *
 * @time O(n)
 * @space O(log n) balanced
 * @space O(n) worst: the tree is a chain
 */
export function visitPreOrder<T>(
  node: TreeNode<T> | null,
  visit: (value: T) => void,
): void {
  if (node === null) return;
  visit(node.value);
  visitPreOrder(node.left, visit);
  visitPreOrder(node.right, visit);
}

/**
 * Visits each node after its subtrees. It nests one call per level, so a very
 * tall tree overflows the call stack.
 *
 * @time O(n)
 * @space O(log n) balanced
 * @space O(n) worst: the tree is a chain
 */
export function visitPostOrder<T>(
  node: TreeNode<T> | null,
  visit: (value: T) => void,
): void {
  if (node === null) return;
  visitPostOrder(node.left, visit);
  visitPostOrder(node.right, visit);
  visit(node.value);
}
