import { Stack } from '../../stacks-and-queues/stack.ts';
import type { TreeNode } from '../tree-node.ts';

/**
 * The values of a search tree from `least` to `most`, both included, in order.
 *
 * @time O(log n) balanced: only a few values are in the range
 * @time O(n) worst: every value is in the range
 * @space O(n)
 */
export function treeValuesBetween(
  root: TreeNode<number> | null,
  least: number,
  most: number,
): number[] {
  if (Number.isNaN(least) || Number.isNaN(most)) {
    throw new RangeError('NaN has no place in order.');
  }
  const values: number[] = [];
  const waiting = new Stack<TreeNode<number>>();
  let node = root;
  while (node !== null || waiting.size > 0) {
    if (node === null) {
      const ready = waiting.pop();
      if (ready.value > most) break;
      values.push(ready.value);
      node = ready.right;
    } else if (node.value < least) {
      node = node.right;
    } else {
      waiting.push(node);
      node = node.left;
    }
  }
  return values;
}
