import { Stack } from '../../stacks-and-queues/stack.ts';
import type { TreeNode } from '../tree-node.ts';

/**
 * How many nodes have no children.
 *
 * @time O(n)
 * @space O(n) worst: a tall tree has a branch waiting on each level
 */
export function countTreeLeaves<T>(root: TreeNode<T> | null): number {
  let leaves = 0;
  const waiting = new Stack<TreeNode<T>>();
  if (root !== null) waiting.push(root);
  while (waiting.size > 0) {
    const node = waiting.pop();
    if (node.left === null && node.right === null) leaves++;
    if (node.left !== null) waiting.push(node.left);
    if (node.right !== null) waiting.push(node.right);
  }
  return leaves;
}
