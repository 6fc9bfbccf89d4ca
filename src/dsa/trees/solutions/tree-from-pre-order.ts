import { Stack } from '../../stacks-and-queues/stack.ts';
import { treeNode, type TreeNode } from '../tree-node.ts';

/**
 * The search tree whose pre-order is `values`. There must be such a tree.
 *
 * @time O(n)
 * @space O(n)
 */
export function treeFromPreOrder(
  values: readonly number[],
): TreeNode<number> | null {
  let root: TreeNode<number> | null = null;
  // The nodes that could still get a right child, the smallest on top.
  const open = new Stack<TreeNode<number>>();
  for (const value of values) {
    const node = treeNode(value);
    let smaller: TreeNode<number> | null = null;
    while (open.size > 0 && open.peek().value < value) smaller = open.pop();
    if (smaller !== null) smaller.right = node;
    else if (open.size > 0) open.peek().left = node;
    else root = node;
    open.push(node);
  }
  return root;
}
