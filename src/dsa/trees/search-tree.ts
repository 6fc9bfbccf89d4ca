import { treeNode, type TreeKey, type TreeNode } from './tree-node.ts';

/**
 * The node of a search tree that holds `target`, or null.
 *
 * @time O(log n) balanced
 * @time O(n) worst: the tree is a chain
 * @space O(1)
 */
export function treeFind<T extends TreeKey>(
  root: TreeNode<T> | null,
  target: T,
): TreeNode<T> | null {
  let node = root;
  while (node !== null && node.value !== target) {
    node = target < node.value ? node.left : node.right;
  }
  return node;
}

/**
 * Adds `value` to a search tree, in place, and returns the root. A value that
 * is already there changes nothing.
 *
 * @time O(log n) balanced
 * @time O(n) worst: the tree is a chain
 * @space O(1)
 */
export function treeInsert<T extends TreeKey>(
  root: TreeNode<T> | null,
  value: T,
): TreeNode<T> {
  if (Number.isNaN(value)) throw new RangeError('NaN has no place in order.');
  if (root === null) return treeNode(value);
  let node = root;
  while (node.value !== value) {
    if (value < node.value) {
      if (node.left === null) node.left = treeNode(value);
      node = node.left;
    } else {
      if (node.right === null) node.right = treeNode(value);
      node = node.right;
    }
  }
  return root;
}

/**
 * The search tree that results from inserting `values` one after another.
 *
 * @time O(n log n) average: the values come in random order
 * @time O(n²) worst: the values are sorted
 * @space O(n)
 */
export function searchTreeFrom<T extends TreeKey>(
  values: readonly T[],
): TreeNode<T> | null {
  let root: TreeNode<T> | null = null;
  for (const value of values) root = treeInsert(root, value);
  return root;
}
