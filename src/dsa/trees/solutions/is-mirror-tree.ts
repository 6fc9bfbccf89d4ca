import { Stack } from '../../stacks-and-queues/stack.ts';
import type { TreeNode } from '../tree-node.ts';

/**
 * Whether a tree looks the same, in shape and values, when flipped left to
 * right.
 *
 * @time O(n) worst: it does
 * @space O(n) worst, derived: a tall tree has a branch waiting on each level
 */
export function isMirrorTree<T>(root: TreeNode<T> | null): boolean {
  const pairs = new Stack<[TreeNode<T> | null, TreeNode<T> | null]>();
  if (root !== null) pairs.push([root.left, root.right]);
  while (pairs.size > 0) {
    const [one, other] = pairs.pop();
    if (one === null && other === null) continue;
    if (one === null || other === null) return false;
    if (one.value !== other.value) return false;
    pairs.push([one.left, other.right]);
    pairs.push([one.right, other.left]);
  }
  return true;
}
