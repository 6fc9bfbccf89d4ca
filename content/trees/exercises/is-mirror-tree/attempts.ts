import type { TreeNode } from 'stepwise-dsa';

type Tree = TreeNode<number> | null;

function spell(node: Tree, flip: boolean): string {
  if (!node) return '.';
  const sides = [spell(node.left, flip), spell(node.right, flip)];
  return `(${node.value} ${flip ? sides.reverse() : sides})`;
}

export const right = (root: Tree): boolean =>
  spell(root, false) === spell(root, true);

export function offByOne(root: Tree): boolean {
  const outer = (one: Tree, other: Tree): boolean =>
    one && other
      ? one.value === other.value && outer(one.left, other.right)
      : one === other;
  return !root || outer(root.left, root.right);
}

export const constant = (): boolean => true;
