import type { TreeNode } from './tree-node.ts';

/**
 * The links on the longest path from the root down to a leaf: 0 for a single
 * node, and -1 for an empty tree.
 *
 * @time O(n)
 * @space O(n)
 */
export function treeHeight<T>(root: TreeNode<T> | null): number {
  let height = -1;
  let level = root === null ? [] : [root];
  while (level.length > 0) {
    height++;
    level = levelBelow(level);
  }
  return height;
}

/**
 * Whether no node has exactly one child.
 *
 * @time O(n)
 * @space O(n)
 */
export function isFullTree<T>(root: TreeNode<T> | null): boolean {
  let level = root === null ? [] : [root];
  while (level.length > 0) {
    for (const node of level) {
      if ((node.left === null) !== (node.right === null)) return false;
    }
    level = levelBelow(level);
  }
  return true;
}

/**
 * Whether the nodes fill the levels from the top, each from the left, without
 * leaving a gap.
 *
 * @time O(n)
 * @space O(n)
 */
export function isCompleteTree<T>(root: TreeNode<T> | null): boolean {
  let sawGap = false;
  let level = root === null ? [] : [root];
  while (level.length > 0) {
    for (const node of level) {
      for (const child of [node.left, node.right]) {
        if (child === null) sawGap = true;
        else if (sawGap) return false;
      }
    }
    level = levelBelow(level);
  }
  return true;
}

/**
 * Whether every level has all the nodes that it has room for.
 *
 * @time O(n)
 * @space O(n)
 */
export function isPerfectTree<T>(root: TreeNode<T> | null): boolean {
  let level = root === null ? [] : [root];
  for (let room = 1; level.length > 0; room *= 2) {
    if (level.length < room) return false;
    level = levelBelow(level);
  }
  return true;
}

function levelBelow<T>(level: TreeNode<T>[]): TreeNode<T>[] {
  const children: TreeNode<T>[] = [];
  for (const node of level) {
    if (node.left !== null) children.push(node.left);
    if (node.right !== null) children.push(node.right);
  }
  return children;
}
