import type { TreeNode } from 'stepwise-dsa';

type Tree = TreeNode<number> | null;

export function right(values: number[]): Tree {
  let next = 0;
  const build = (limit: number): Tree => {
    if (next === values.length || values[next] > limit) return null;
    const value = values[next++];
    return { value, left: build(value), right: build(limit) };
  };
  return build(Infinity);
}

export const offByOne = (values: number[]): Tree => right(values.slice(0, -1));

export const constant = (): Tree => null;

export function tooSlow(values: number[]): Tree {
  if (values.length === 0) return null;
  const [value] = values;
  return {
    value,
    left: tooSlow(values.filter((each) => each < value)),
    right: tooSlow(values.filter((each) => each > value)),
  };
}
