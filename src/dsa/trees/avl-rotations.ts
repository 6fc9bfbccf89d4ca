/** A search tree node that remembers the height of its own subtree. */
export interface AvlNode<T> {
  value: T;
  left: AvlNode<T> | null;
  right: AvlNode<T> | null;
  height: number;
}

/**
 * Lifts the left child of `top` above it, and returns the subtree's new root.
 *
 * @time O(1)
 * @space O(1)
 */
export function rotateAvlRight<T>(top: AvlNode<T>): AvlNode<T> {
  const risen = top.left;
  if (risen === null) throw new RangeError('There is no left child to lift.');
  top.left = risen.right;
  risen.right = top;
  updateHeight(top);
  updateHeight(risen);
  return risen;
}

/**
 * Lifts the right child of `top` above it, and returns the subtree's new root.
 *
 * @time O(1)
 * @space O(1)
 */
export function rotateAvlLeft<T>(top: AvlNode<T>): AvlNode<T> {
  const risen = top.right;
  if (risen === null) throw new RangeError('There is no right child to lift.');
  top.right = risen.left;
  risen.left = top;
  updateHeight(top);
  updateHeight(risen);
  return risen;
}

/**
 * Repairs a node whose subtrees are AVL trees that differ in height by at most
 * 2, and returns the subtree's new root.
 *
 * @time O(1)
 * @space O(1)
 */
export function rebalanceAvl<T>(node: AvlNode<T>): AvlNode<T> {
  if (node.left !== null && balanceOf(node) < -1) {
    if (balanceOf(node.left) > 0) node.left = rotateAvlLeft(node.left);
    return rotateAvlRight(node);
  }
  if (node.right !== null && balanceOf(node) > 1) {
    if (balanceOf(node.right) < 0) node.right = rotateAvlRight(node.right);
    return rotateAvlLeft(node);
  }
  updateHeight(node);
  return node;
}

function storedHeight<T>(node: AvlNode<T> | null): number {
  return node === null ? -1 : node.height;
}

function balanceOf<T>(node: AvlNode<T>): number {
  return storedHeight(node.right) - storedHeight(node.left);
}

function updateHeight<T>(node: AvlNode<T>): void {
  node.height = 1 + Math.max(storedHeight(node.left), storedHeight(node.right));
}
