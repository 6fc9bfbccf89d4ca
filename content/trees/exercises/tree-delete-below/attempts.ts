import type { TreeNode } from 'stepwise-dsa';

type Tree = TreeNode<number> | null;

export function right(root: Tree, limit: number): Tree {
  if (!root) return null;
  if (root.value < limit) return right(root.right, limit);
  return { ...root, left: right(root.left, limit) };
}

export const offByOne = (root: Tree, limit: number): Tree =>
  right(root, limit + 1);

export const constant = (): Tree => null;

export function tooSlow(root: Tree, limit: number): Tree {
  if (!root) return null;
  root.left = tooSlow(root.left, limit);
  root.right = tooSlow(root.right, limit);
  return root.value < limit ? root.right : root;
}
