import { expect, test } from 'vitest';
import * as trees from 'stepwise-dsa';
import { forAll } from '../../support/properties.ts';
import { anyTree, chainOf, heightOf, nodesOf, numbered, uniqueSorted, valuesOf } from './oracles.ts';

const { treeNode } = trees;

function visited(walk, root) {
  const values = [];
  walk(root, (value) => values.push(value));
  return values;
}

test('the measures of shape agree with their definitions', () => {
  forAll(anyTree, (root) => {
    const nodes = nodesOf(root);
    expect(trees.treeHeight(root)).toBe(heightOf(root));
    expect(trees.isFullTree(root)).toBe(nodes.every(({ left, right }) => !left === !right));
    expect(trees.isCompleteTree(root)).toBe(numbered(root).every(({ index }, at) => index === at));
    expect(trees.isPerfectTree(root)).toBe(nodes.length === 2 ** (heightOf(root) + 1) - 1);
  });
});

test('a tree is a search tree exactly when its in-order rises', () => {
  forAll(anyTree, (root) => {
    const values = valuesOf(root);
    expect(trees.isSearchTree(root)).toBe(String(values) === String(uniqueSorted(values)));
    expect(trees.childrenAreInOrder(root)).toBe(
      nodesOf(root).every(
        ({ value, left, right }) => (!left || left.value < value) && (!right || right.value > value),
      ),
    );
  });
});

test('a binary tree need not be ordered, and the rule binds whole subtrees', () => {
  expect(trees.isSearchTree(treeNode(1, treeNode(2), treeNode(3)))).toBe(false);
  const root = treeNode(42, treeNode(21, treeNode(14), treeNode(49)), treeNode(63));
  expect(trees.childrenAreInOrder(root)).toBe(true);
  expect(trees.isSearchTree(root)).toBe(false);
  expect(trees.treeFind(root, 49)).toBeNull();
});

test('every traversal gives its order, by recursion and by a loop', () => {
  const pre = (node) => (node ? [node.value, ...pre(node.left), ...pre(node.right)] : []);
  const post = (node) => (node ? [...post(node.left), ...post(node.right), node.value] : []);
  forAll(anyTree, (root) => {
    for (const [expected, walk, list] of [
      [valuesOf(root), trees.visitInOrder, trees.inOrderValues],
      [pre(root), trees.visitPreOrder, trees.preOrderValues],
      [post(root), trees.visitPostOrder, trees.postOrderValues],
    ]) {
      expect([visited(walk, root), list(root)]).toEqual([expected, expected]);
    }
    expect(trees.levelOrderValues(root)).toEqual(numbered(root).map(({ node }) => node.value));
  });
});

test.each(['left', 'right'])('a chain of 100,000 to the %s overflows only the recursive walks', (side) => {
  const root = chainOf(100_000, side);
  expect([trees.treeHeight(root), trees.countTreeLeaves(root)]).toEqual([99_999, 1]);
  expect([trees.isSearchTree(root), trees.childrenAreInOrder(root)]).toEqual([true, true]);
  for (const list of ['inOrderValues', 'preOrderValues', 'postOrderValues', 'levelOrderValues']) {
    expect(trees[list](root)).toHaveLength(100_000);
  }
  expect(() => visited(trees.visitInOrder, root)).toThrow(RangeError);
});
