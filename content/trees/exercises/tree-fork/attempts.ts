import type { TreeNode } from 'stepwise-dsa';

type Tree = TreeNode<number> | null;

export function right(root: Tree, first: number, second: number): number {
  if (!root) return NaN;
  if ((first - root.value) * (second - root.value) <= 0) return root.value;
  return right(first < root.value ? root.left : root.right, first, second);
}

export function offByOne(root: Tree, first: number, second: number): number {
  if (!root) return NaN;
  if (first < root.value !== second < root.value) return root.value;
  return offByOne(first < root.value ? root.left : root.right, first, second);
}

export const constant = (): number => 42;

export function tooSlow(root: Tree, first: number, second: number): number {
  const find = (node: Tree): Tree => {
    if (!node || node.value === first || node.value === second) return node;
    const [one, other] = [find(node.left), find(node.right)];
    return one && other ? node : (one ?? other);
  };
  return find(root)?.value ?? NaN;
}
