import type { TreeNode } from 'stepwise-dsa';

type Tree = TreeNode<number> | null;

export function right(sorted: number[]): Tree {
  let next = 0;
  const build = (count: number): Tree => {
    if (count === 0) return null;
    const left = build(count >> 1);
    return { value: sorted[next++], left, right: build((count - 1) >> 1) };
  };
  return build(sorted.length);
}

export const offByOne = (sorted: number[]): Tree => right(sorted.slice(1));

export const constant = (): Tree => null;

export function tooSlow(sorted: number[]): Tree {
  const build = (low: number, high: number): Tree => {
    const part = sorted.filter((value) => low < value && value < high);
    if (part.length === 0) return null;
    const value = part[part.length >> 1];
    return { value, left: build(low, value), right: build(value, high) };
  };
  return build(-Infinity, Infinity);
}
