import { PriorityQueue } from 'stepwise-dsa';

export function right(items: number[]): number[] {
  const small = new PriorityQueue<number>((a, b) => b - a);
  const large = new PriorityQueue<number>((a, b) => a - b);
  return items.map((item) => {
    (large.size > 0 && item < large.peek() ? small : large).push(item);
    if (small.size > large.size) large.push(small.pop());
    if (large.size > small.size + 1) small.push(large.pop());
    const other = small.size === large.size ? small : large;
    return (large.peek() + other.peek()) / 2;
  });
}

export const offByOne = (items: number[]): number[] => right(items).slice(1);

export const constant = (): number[] => [41, 54, 41, 54, 55];

export function tooSlow(items: number[]): number[] {
  const ordered: number[] = [];
  return items.map((item, last) => {
    let low = 0;
    for (let high = last; low < high;) {
      const middle = (low + high) >> 1;
      if (ordered[middle] < item) low = middle + 1;
      else high = middle;
    }
    ordered.splice(low, 0, item);
    return (ordered[last >> 1] + ordered[(last + 1) >> 1]) / 2;
  });
}

type Tree = { item: number; size: number; left?: Tree; right?: Tree };

export function tooSlowWithUnbalancedTree(items: number[]): number[] {
  function insert(tree: Tree | undefined, item: number): Tree {
    if (!tree) return { item, size: 1 };
    const side = item < tree.item ? 'left' : 'right';
    tree[side] = insert(tree[side], item);
    tree.size++;
    return tree;
  }
  function select(tree: Tree | undefined, rank: number): number {
    if (!tree) return NaN;
    const before = tree.left?.size ?? 0;
    if (rank === before) return tree.item;
    return rank < before
      ? select(tree.left, rank)
      : select(tree.right, rank - before - 1);
  }
  let root: Tree | undefined;
  return items.map((item, last) => {
    root = insert(root, item);
    return (select(root, last >> 1) + select(root, (last + 1) >> 1)) / 2;
  });
}
