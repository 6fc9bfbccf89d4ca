import { treeNode, type TreeNode } from '../tree-node.ts';

/**
 * A search tree of the least possible height for `sorted`, whose values must
 * be different and in order.
 *
 * @time O(n)
 * @space O(n)
 */
export function balancedTreeFrom(
  sorted: readonly number[],
): TreeNode<number> | null {
  return treeOfRange(sorted, 0, sorted.length - 1);
}

function treeOfRange(
  sorted: readonly number[],
  low: number,
  high: number,
): TreeNode<number> | null {
  if (low > high) return null;
  const middle = Math.floor((low + high) / 2);
  const left = treeOfRange(sorted, low, middle - 1);
  const right = treeOfRange(sorted, middle + 1, high);
  return treeNode(sorted[middle], left, right);
}
