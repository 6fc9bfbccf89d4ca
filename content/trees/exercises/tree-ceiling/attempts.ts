import type { TreeNode } from 'stepwise-dsa';

type Tree = TreeNode<number> | null;

export function right(root: Tree, least: number): number | null {
  if (!root) return null;
  if (root.value < least) return right(root.right, least);
  return right(root.left, least) ?? root.value;
}

export const offByOne = (root: Tree, least: number): number | null =>
  right(root, least + 1);

export const constant = (): number => 42;

export function tooSlow(root: Tree, least: number): number | null {
  if (!root) return null;
  return (
    tooSlow(root.left, least) ??
    (root.value >= least ? root.value : tooSlow(root.right, least))
  );
}

export function tooSlowOnLowBounds(root: Tree, least: number): number | null {
  if (!root) return null;
  const after = tooSlowOnLowBounds(root.right, least);
  if (root.value < least) return after;
  return tooSlowOnLowBounds(root.left, least) ?? root.value;
}
