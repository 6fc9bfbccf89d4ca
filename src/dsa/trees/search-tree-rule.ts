import { Stack } from '../stacks-and-queues/stack.ts';
import type { TreeNode } from './tree-node.ts';

/**
 * Whether every node is larger than its left child and smaller than its right
 * child. That is not enough to make a search tree: see `isSearchTree`.
 *
 * @time O(n)
 * @space O(n) worst: a tall tree has a branch waiting on each level
 */
export function childrenAreInOrder(root: TreeNode<number> | null): boolean {
  const waiting = new Stack<TreeNode<number>>();
  if (root !== null) waiting.push(root);
  while (waiting.size > 0) {
    const { value, left, right } = waiting.pop();
    if (left !== null && left.value >= value) return false;
    if (right !== null && right.value <= value) return false;
    if (right !== null) waiting.push(right);
    if (left !== null) waiting.push(left);
  }
  return true;
}

/**
 * Whether every node is larger than all of its left subtree and smaller than
 * all of its right subtree. The values must be finite numbers.
 *
 * @time O(n)
 * @space O(n) worst: a tall tree has a branch waiting on each level
 */
export function isSearchTree(root: TreeNode<number> | null): boolean {
  type Task = { node: TreeNode<number> | null; low: number; high: number };
  const waiting = new Stack<Task>();
  waiting.push({ node: root, low: -Infinity, high: Infinity });
  while (waiting.size > 0) {
    const { node, low, high } = waiting.pop();
    if (node === null) continue;
    const fits = low < node.value && node.value < high;
    if (!fits) return false;
    waiting.push({ node: node.right, low: node.value, high });
    waiting.push({ node: node.left, low, high: node.value });
  }
  return true;
}
