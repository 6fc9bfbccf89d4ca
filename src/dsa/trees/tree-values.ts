import { Queue } from '../stacks-and-queues/queue.ts';
import { Stack } from '../stacks-and-queues/stack.ts';
import type { TreeNode } from './tree-node.ts';

/**
 * The values in in-order, which for a search tree is sorted order. The tree
 * can have any height.
 *
 * @time O(n)
 * @space O(n)
 */
export function inOrderValues<T>(root: TreeNode<T> | null): T[] {
  const values: T[] = [];
  const waiting = new Stack<TreeNode<T>>();
  let node = root;
  while (node !== null || waiting.size > 0) {
    if (node !== null) {
      waiting.push(node);
      node = node.left;
    } else {
      const ready = waiting.pop();
      values.push(ready.value);
      node = ready.right;
    }
  }
  return values;
}

/**
 * The values in pre-order. The tree can have any height.
 *
 * @time O(n)
 * @space O(n)
 */
export function preOrderValues<T>(root: TreeNode<T> | null): T[] {
  const values: T[] = [];
  const waiting = new Stack<TreeNode<T>>();
  if (root !== null) waiting.push(root);
  while (waiting.size > 0) {
    const node = waiting.pop();
    values.push(node.value);
    if (node.right !== null) waiting.push(node.right);
    if (node.left !== null) waiting.push(node.left);
  }
  return values;
}

/**
 * The values in post-order. The tree can have any height.
 *
 * @time O(n)
 * @space O(n)
 */
export function postOrderValues<T>(root: TreeNode<T> | null): T[] {
  // "Node, right, left" read backward is "left, right, node".
  const backward: T[] = [];
  const waiting = new Stack<TreeNode<T>>();
  if (root !== null) waiting.push(root);
  while (waiting.size > 0) {
    const node = waiting.pop();
    backward.push(node.value);
    if (node.left !== null) waiting.push(node.left);
    if (node.right !== null) waiting.push(node.right);
  }
  return backward.reverse();
}

/**
 * The values level by level from the root, each level from left to right.
 *
 * @time O(n)
 * @space O(n)
 */
export function levelOrderValues<T>(root: TreeNode<T> | null): T[] {
  const values: T[] = [];
  const waiting = new Queue<TreeNode<T>>();
  if (root !== null) waiting.enqueue(root);
  while (waiting.size > 0) {
    const node = waiting.dequeue();
    values.push(node.value);
    if (node.left !== null) waiting.enqueue(node.left);
    if (node.right !== null) waiting.enqueue(node.right);
  }
  return values;
}
