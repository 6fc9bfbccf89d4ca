import { searchTreeFrom, treeHeight, type TreeNode } from 'stepwise-dsa';

/** The nodes from `top` down to its deepest leaf, the leftmost if there are several. */
function longestPath(top: TreeNode<number> | null): TreeNode<number>[] {
  if (top === null) return [];
  const taller =
    treeHeight(top.left) >= treeHeight(top.right) ? top.left : top.right;
  return [top, ...longestPath(taller)];
}

export default function setup({ berths }: { berths: number[] }) {
  return { root: searchTreeFrom(berths), longestPath };
}
