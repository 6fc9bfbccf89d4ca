import type { TreeNode } from 'stepwise-dsa';

type Tree = TreeNode<number> | null;

export function right(root: Tree): Tree {
  for (let node = root; node; node = node.right) {
    while (node.left) {
      const moved: TreeNode<number> = node.left;
      [node.value, moved.value] = [moved.value, node.value];
      node.left = moved.left;
      moved.left = moved.right;
      moved.right = node.right;
      node.right = moved;
    }
  }
  return root;
}

export function offByOne(root: Tree): Tree {
  while (root?.left) {
    const risen: TreeNode<number> = root.left;
    root.left = risen.right;
    risen.right = root;
    root = risen;
  }
  return root;
}

export const constant = (): Tree => null;

export function tooBig(root: Tree, rest: Tree = null): Tree {
  if (!root) return rest;
  const { left } = root;
  root.left = null;
  root.right = tooBig(root.right, rest);
  return tooBig(left, root);
}

export function tooBigWithStack(root: Tree): Tree {
  const waiting: TreeNode<number>[] = [];
  const start: TreeNode<number> = { value: 0, left: null, right: null };
  let last = start;
  for (let node = root; node || waiting.length > 0; node = last.right) {
    for (; node; node = node.left) waiting.push(node);
    last = last.right = waiting.pop() as TreeNode<number>;
    last.left = null;
  }
  return start.right;
}

export function tooSlow(root: Tree): Tree {
  const start: TreeNode<number> = { value: 0, left: null, right: root };
  for (let above = start; above.right;) {
    const top: TreeNode<number> = above.right;
    const risen = top.left;
    if (risen) {
      top.left = risen.right;
      risen.right = top;
      above.right = risen;
    }
    above = risen ? start : top;
  }
  return start.right;
}
