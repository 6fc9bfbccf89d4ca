import type { TreeNode } from 'stepwise-dsa';

type Tree = TreeNode<number> | null;

const all = (node: Tree): number[] =>
  node ? [...all(node.left), node.value, ...all(node.right)] : [];

export function right(root: Tree, least: number, most: number): number[] {
  if (!root) return [];
  if (root.value < least) return right(root.right, least, most);
  if (root.value > most) return right(root.left, least, most);
  return [
    ...right(root.left, least, most),
    root.value,
    ...right(root.right, least, most),
  ];
}

export const offByOne = (root: Tree, least: number, most: number): number[] =>
  right(root, least, most - 1);

export const constant = (): number[] => [2, 5];

export function tooSlow(root: Tree, least: number, most: number): number[] {
  return all(root).filter((value) => least <= value && value <= most);
}

export function tooSlowOnWideRanges(
  root: Tree,
  least: number,
  most: number,
): number[] {
  const values: number[] = [];
  for (let price = least; price <= most; price++)
    values.push(...right(root, price, price));
  return values;
}
