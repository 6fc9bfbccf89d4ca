import type { TreeNode } from 'stepwise-dsa';

type Tree = TreeNode<number> | null;

export function right(root: Tree): number {
  return root ? Math.max(1, right(root.left) + right(root.right)) : 0;
}

export function offByOne(root: Tree): number {
  return root ? offByOne(root.left) + offByOne(root.right) : 1;
}

export const constant = (): number => 2;
