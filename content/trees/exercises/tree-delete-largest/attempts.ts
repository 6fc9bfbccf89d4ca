import type { TreeNode } from 'stepwise-dsa';

type Tree = TreeNode<number> | null;

export function right(root: Tree): Tree {
  if (!root?.right) return root?.left ?? null;
  return { ...root, right: right(root.right) };
}

export function offByOne(root: Tree): Tree {
  if (!root?.right) return root?.left ?? null;
  return { ...root, right: root.right.right ? offByOne(root.right) : null };
}

export const constant = (): Tree => null;
