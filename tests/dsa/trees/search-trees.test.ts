import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as trees from 'stepwise-dsa';
import { forAll, integers, range, smallInteger } from '../../support/properties.ts';
import { chainOf, heightOf, nodesOf, uniqueSorted, valuesOf } from './oracles.ts';

const { avlDelete, avlInsert, avlTreeFrom, searchTreeFrom, treeDelete, treeFind, treeInsert } = trees;
const changes = fc.array(fc.tuple(fc.boolean(), smallInteger), { maxLength: 25, size: 'max' });

const isAvl = (root) =>
  nodesOf(root).every(
    (node) => node.height === heightOf(node) && Math.abs(heightOf(node.left) - heightOf(node.right)) <= 1,
  );

test.each([
  ['a plain search tree', searchTreeFrom, treeInsert, treeDelete, () => true],
  ['an AVL tree', avlTreeFrom, avlInsert, avlDelete, isAvl],
])('%s holds what a Set holds', (_, from, insert, remove, keepsShape) => {
  forAll(integers, changes, (initial, steps) => {
    let root = from(initial);
    const model = new Set(initial);
    for (const [isInsertion, value] of steps) {
      const wasThere = model.has(value);
      const wasFound = treeFind(root, value)?.value === value;
      root = (isInsertion ? insert : remove)(root, value);
      model[isInsertion ? 'add' : 'delete'](value);
      expect([wasFound, keepsShape(root), valuesOf(root)]).toEqual([wasThere, true, uniqueSorted(model)]);
    }
  });
  expect(() => insert(null, NaN)).toThrow(RangeError);
  expect(valuesOf(remove(from([1, 2, 3]), NaN))).toEqual([1, 2, 3]);
  expect(valuesOf(from(['Mint', 'Dill', 'Sage']))).toEqual(['Dill', 'Mint', 'Sage']);
  expect(valuesOf(from(new Array(100_000).fill(7)))).toEqual([7]);
});

test('sorted input makes a chain, except in an AVL tree', () => {
  expect(heightOf(searchTreeFrom(range(100)))).toBe(99);
  expect(avlTreeFrom(range(100_000)).height).toBe(16);
});

test.each([
  ['a leaf', 14, [42, 21, 35, 70, 56, 63, 84]],
  ['a node with one child', 56, [42, 21, 14, 35, 70, 63, 84]],
  ['a node whose successor is its child', 70, [42, 21, 14, 35, 84, 56, 63]],
  ['the root, whose successor has a right child', 42, [56, 21, 14, 35, 70, 63, 84]],
])('deleting %s', (_, value, preOrder) => {
  const root = searchTreeFrom([42, 21, 70, 14, 35, 56, 84, 63]);
  expect(trees.preOrderValues(treeDelete(root, value))).toEqual(preOrder);
});

test('deleting a root with at most one child gives a new root', () => {
  expect(treeDelete(searchTreeFrom([42]), 42)).toBeNull();
  expect(treeDelete(searchTreeFrom([42, 70]), 42).value).toBe(70);
});

test('inserting 50, 30, 70, 65, 60 into an AVL tree keeps all five', () => {
  expect(trees.preOrderValues(avlTreeFrom([50, 30, 70, 65, 60]))).toEqual([50, 30, 65, 60, 70]);
});

test('a rotation needs a child to lift', () => {
  expect(() => trees.rotateAvlLeft(avlTreeFrom([1]))).toThrow(RangeError);
  expect(() => trees.rotateAvlRight(avlTreeFrom([1]))).toThrow(RangeError);
});

test('treeFork refuses an empty tree', () => {
  expect(() => trees.treeFork(null, 1, 2)).toThrow(RangeError);
});

test('every operation copes with a chain of 100,000', () => {
  let root = trees.treeToChain(chainOf(100_000, 'left'));
  root = trees.treeFromPreOrder(trees.preOrderValues(root));
  root = trees.treeDeleteLargest(treeDelete(treeInsert(root, 100_000), 99_998));
  expect(treeFind(root, 99_999).right).toBeNull();
  expect([trees.treeCeiling(root, 99_998), trees.treeFork(root, 99_999, 99_997)]).toEqual([99_999, 99_997]);
  expect(trees.treeValuesBetween(root, 99_997, 200_000)).toEqual([99_997, 99_999]);
  expect(valuesOf(trees.treeDeleteBelow(root, 99_997))).toEqual([99_997, 99_999]);
});
