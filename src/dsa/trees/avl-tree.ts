import { rebalanceAvl, type AvlNode } from './avl-rotations.ts';
import type { TreeKey } from './tree-node.ts';

/**
 * Adds `value` to an AVL tree, in place, and returns the new root. A value
 * that is already there changes nothing.
 *
 * @time O(log n)
 * @space O(log n)
 */
export function avlInsert<T extends TreeKey>(
  node: AvlNode<T> | null,
  value: T,
): AvlNode<T> {
  if (Number.isNaN(value)) throw new RangeError('NaN has no place in order.');
  if (node === null) return { value, left: null, right: null, height: 0 };
  if (value < node.value) {
    node.left = avlInsert(node.left, value);
  } else if (value > node.value) {
    node.right = avlInsert(node.right, value);
  }
  return rebalanceAvl(node);
}

/**
 * Removes `value` from an AVL tree, in place, and returns the new root. A
 * value that is absent changes nothing.
 *
 * @time O(log n)
 * @space O(log n)
 */
export function avlDelete<T extends TreeKey>(
  node: AvlNode<T> | null,
  value: T,
): AvlNode<T> | null {
  if (node === null) return null;
  if (value < node.value) {
    node.left = avlDelete(node.left, value);
  } else if (value !== node.value) {
    node.right = avlDelete(node.right, value);
  } else if (node.left === null || node.right === null) {
    return node.left ?? node.right;
  } else {
    let successor = node.right;
    while (successor.left !== null) successor = successor.left;
    node.value = successor.value;
    node.right = avlDelete(node.right, successor.value);
  }
  return rebalanceAvl(node);
}

/**
 * The AVL tree that results from inserting `values` one after another.
 *
 * @time O(n log n)
 * @space O(n)
 */
export function avlTreeFrom<T extends TreeKey>(
  values: readonly T[],
): AvlNode<T> | null {
  let root: AvlNode<T> | null = null;
  for (const value of values) root = avlInsert(root, value);
  return root;
}
