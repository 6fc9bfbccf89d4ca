import fc from 'fast-check';
import { treeNode } from '../../../src/dsa/trees/index.ts';
import { range } from '../../support/properties.ts';

export const heightOf = (node) => (node ? 1 + Math.max(heightOf(node.left), heightOf(node.right)) : -1);
export const nodesOf = (node) => (node ? [...nodesOf(node.left), node, ...nodesOf(node.right)] : []);
export const valuesOf = (root) => nodesOf(root).map(({ value }) => value);
export const uniqueSorted = (items) => [...new Set(items)].sort((a, b) => a - b);

/** Each node with the index that it would have in a heap, in that order. */
export function numbered(node, index = 0) {
  if (!node) return [];
  const below = [...numbered(node.left, 2 * index + 1), ...numbered(node.right, 2 * index + 2)];
  return [{ node, index }, ...below].sort((a, b) => a.index - b.index);
}

function fromSlots(slots, index = 0) {
  if ((slots[index] ?? null) === null) return null;
  return treeNode(slots[index], fromSlots(slots, 2 * index + 1), fromSlots(slots, 2 * index + 2));
}

/** Binary trees of any shape, with values in no order. */
export const anyTree = fc
  .array(fc.option(fc.integer({ min: -4, max: 4 }), { freq: 6 }), { maxLength: 15, size: 'max' })
  .map((slots) => fromSlots(slots));

/** A search tree of 0 to count - 1 in which every child is on one side. */
export function chainOf(count, side) {
  const values = side === 'left' ? range(count) : range(count).reverse();
  return values.reduce((below, value) => ({ ...treeNode(value), [side]: below }), null);
}
