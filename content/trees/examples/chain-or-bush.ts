import {
  searchTreeFrom,
  treeFind,
  treeNode,
  type TreeNode,
} from 'stepwise-dsa';

type Tree = TreeNode<number> | null;

export function sortedArrivals(trees: { chain: Tree }, target: number): Tree {
  return treeFind(trees.chain, target);
}

export function randomArrivals(trees: { bush: Tree }, target: number): Tree {
  return treeFind(trees.bush, target);
}

export function input(n: number): [{ chain: Tree; bush: Tree }, number] {
  const values = Array.from({ length: n }, () => Math.random());
  // The tree that sorted arrivals make, built from its far end to save time.
  let chain: Tree = null;
  for (const value of values.toSorted((a, b) => b - a)) {
    chain = treeNode(value, null, chain);
  }
  return [{ chain, bush: searchTreeFrom(values) }, 1];
}
